using Inseq.Core;
using Microsoft.Z3;
using static Microsoft.Z3.Native;

namespace Inseq.Smt;

/// <summary>
/// One question to Z3, in a context of its own. Questions come as SMT-LIB text, so what is exported is what was solved.
/// This goes through the package's Native class: its Context needs a newer library than Debian has, and its finalizers
/// crash with the older one.
/// </summary>
internal sealed class Z3Solver : IDisposable
{
    private static readonly TimeSpan InterruptPeriod = TimeSpan.FromMilliseconds(10);

    private readonly Lock alive = new();
    private readonly nint solver;
    private nint context,
        model;

    public Z3Solver(string? logic = null)
    {
        Z3Library.Require();
        nint config = Z3_mk_config();
        context = Z3_mk_context(config);
        Z3_del_config(config);
        Z3_set_error_handler(context, null);
        solver = logic is null
            ? Z3_mk_simple_solver(context)
            : Z3_mk_solver_for_logic(context, Z3_mk_string_symbol(context, logic));
        Z3_solver_inc_ref(context, solver);
    }

    /// <exception cref="UndecidedException">Z3 gave up.</exception>
    public bool IsSatisfiable(string script, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();

        // An interrupt is lost if it comes just before the check starts, so it is repeated.
        using var interrupts = new Timer(_ => Interrupt());
        using CancellationTokenRegistration registration = cancellation.Register(() =>
            interrupts.Change(TimeSpan.Zero, InterruptPeriod)
        );
        try
        {
            Z3_solver_from_string(context, solver, script);
            var answer = (Z3_lbool)Z3_solver_check(context, solver);

            // An interrupted parse may have dropped assertions, so no answer is trusted after one.
            cancellation.ThrowIfCancellationRequested();
            if (answer == Z3_lbool.Z3_L_TRUE)
                Z3_model_inc_ref(context, model = Z3_solver_get_model(context, solver));
            return answer == Z3_lbool.Z3_L_UNDEF
                ? throw new UndecidedException($"Z3 gave up: {Z3_solver_get_reason_unknown(context, solver)}")
                : answer == Z3_lbool.Z3_L_TRUE;
        }
        catch (Z3Exception e)
        {
            cancellation.ThrowIfCancellationRequested();
            throw e.Message.Contains("memory", StringComparison.Ordinal)
                ? new UndecidedException("Z3 ran out of memory")
                : new InternalErrorException($"Z3 refused a question: {e.Message}");
        }
        finally
        {
            registration.Dispose();
            interrupts.DisposeAsync().AsTask().Wait(CancellationToken.None);
        }
    }

    /// <summary>The value of a Boolean constant in the model. One that the model leaves free gets a value too.</summary>
    public bool ValueOf(string name)
    {
        nint value = 0,
            constant = Z3_mk_const(context, Z3_mk_string_symbol(context, name), Z3_mk_bool_sort(context));
        InternalErrorException.Unless(
            model != 0 && Z3_model_eval(context, model, constant, 1, ref value) != 0,
            "Z3 has no model"
        );
        return (Z3_lbool)Z3_get_bool_value(context, value) == Z3_lbool.Z3_L_TRUE;
    }

    public void Dispose()
    {
        lock (alive)
        {
            if (context == 0)
                return;
            if (model != 0)
                Z3_model_dec_ref(context, model);
            Z3_solver_dec_ref(context, solver);
            Z3_del_context(context);
            context = 0;
        }
    }

    private void Interrupt()
    {
        lock (alive)
        {
            if (context != 0)
                LIB.Z3_interrupt(context);
        }
    }
}

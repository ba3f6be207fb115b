using System.Globalization;
using System.Numerics;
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
    private const nint NoHandle = 0;

    /// <summary>Keeps an interrupt, which comes from another thread, from using a context that is deleted.</summary>
    private readonly Lock contextLock = new();

    private readonly nint solver;
    private nint context;
    private nint model;

    /// <param name="logic">SMT-LIB's name for the logic, or null for Z3's general solver.</param>
    /// <exception cref="SolverMissingException">Z3 is not installed.</exception>
    public Z3Solver(string? logic = null)
    {
        Z3Library.Require();
        nint config = Z3_mk_config();
        context = Z3_mk_context(config);
        Z3_del_config(config);

        // Z3's own handler would end the process. Without one, the package throws Z3Exception.
        Z3_set_error_handler(context, null);

        if (logic is null)
            solver = Z3_mk_simple_solver(context);
        else
            solver = Z3_mk_solver_for_logic(context, Z3_mk_string_symbol(context, logic));
        Z3_solver_inc_ref(context, solver);
        LeaveSignalsAlone();
    }

    /// <summary>Whether the script's assertions have a model. If so, <see cref="ValueOf"/> reads it.</summary>
    /// <exception cref="UndecidedException">Z3 gave up.</exception>
    public bool IsSatisfiable(string script, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            bool isSatisfiable;
            using (new RepeatedInterrupt(Interrupt, cancellation))
                isSatisfiable = Check(script, cancellation);

            // An interrupt that came after the answer would strike when the model is read.
            cancellation.ThrowIfCancellationRequested();
            return isSatisfiable;
        }
        catch (Z3Exception e)
        {
            cancellation.ThrowIfCancellationRequested();
            if (e.Message.Contains("memory", StringComparison.Ordinal))
                throw new UndecidedException("Z3 ran out of memory");
            throw new InternalErrorException($"Z3 refused a question: {e.Message}");
        }
    }

    /// <summary>The value of a Boolean constant in the model. One that the model leaves free gets a value.</summary>
    public bool ValueOf(string name)
    {
        nint constant = Z3_mk_const(context, Z3_mk_string_symbol(context, name), Z3_mk_bool_sort(context));
        return (Z3_lbool)Z3_get_bool_value(context, InModel(constant)) == Z3_lbool.Z3_L_TRUE;
    }

    /// <summary>The value of an integer constant in the model, or of a function at the given argument.</summary>
    public BigInteger IntegerValueOf(string name, params int[] arguments)
    {
        nint integer = Z3_mk_int_sort(context);
        nint[] sorts = Array.ConvertAll(arguments, _ => integer);
        nint[] numerals = Array.ConvertAll(arguments, argument => Z3_mk_int(context, argument, integer));
        nint function = Z3_mk_func_decl(
            context,
            Z3_mk_string_symbol(context, name),
            (uint)sorts.Length,
            sorts,
            integer
        );
        nint value = InModel(Z3_mk_app(context, function, (uint)numerals.Length, numerals));
        if (Z3_is_numeral_ast(context, value) == 0)
            throw new UndecidedException("Z3 gave up: its model has no number");
        return BigInteger.Parse(Z3_get_numeral_string(context, value), CultureInfo.InvariantCulture);
    }

    public void Dispose()
    {
        lock (contextLock)
        {
            if (context == NoHandle)
                return;
            if (model != NoHandle)
                Z3_model_dec_ref(context, model);
            Z3_solver_dec_ref(context, solver);
            Z3_del_context(context);
            context = NoHandle;
        }
    }

    /// <summary>By default Z3 takes Ctrl-C for itself during a check, and the host's handler never hears it.</summary>
    private void LeaveSignalsAlone()
    {
        const byte False = 0;

        nint parameters = Z3_mk_params(context);
        Z3_params_inc_ref(context, parameters);
        Z3_params_set_bool(context, parameters, Z3_mk_string_symbol(context, "ctrl_c"), False);
        Z3_solver_set_params(context, solver, parameters);
        Z3_params_dec_ref(context, parameters);
    }

    private nint InModel(nint term)
    {
        const byte CompleteTheModel = 1;
        nint value = NoHandle;
        if (model == NoHandle || Z3_model_eval(context, model, term, CompleteTheModel, ref value) == 0)
            throw new InternalErrorException("Z3 has no model");
        return value;
    }

    private bool Check(string script, CancellationToken cancellation)
    {
        Z3_solver_from_string(context, solver, script);
        cancellation.ThrowIfCancellationRequested();
        var answer = (Z3_lbool)Z3_solver_check(context, solver);

        // An interrupted parse may have dropped assertions, so no answer is trusted after one.
        cancellation.ThrowIfCancellationRequested();
        if (answer == Z3_lbool.Z3_L_UNDEF)
            throw new UndecidedException($"Z3 gave up: {Z3_solver_get_reason_unknown(context, solver)}");
        if (answer == Z3_lbool.Z3_L_FALSE)
            return false;

        model = Z3_solver_get_model(context, solver);
        Z3_model_inc_ref(context, model);
        return true;
    }

    private void Interrupt()
    {
        lock (contextLock)
        {
            if (context != NoHandle)
                LIB.Z3_interrupt(context);
        }
    }
}

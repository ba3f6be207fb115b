using Inseq.Checking;
using Inseq.Core;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>
/// The parts of <c>interleave</c>: threads get their names, and then become the processes of a system.
/// </summary>
internal static class ProcessFunctions
{
    private const int MostProcesses = 10_000;

    private static readonly Parameter<Domain> Arguments = new("the arguments", Sort.Number.Domain);
    private static readonly Parameter<Domain> Threads = new("the threads", Sort.Thread.Domain);
    private static readonly Parameter<Domain> Processes = new("the processes", Sort.Process.Domain);

    public static BuiltinFunction Interleaving { get; } =
        Function("interleave", [Processes], Sort.System, "", Interleave);

    /// <summary>The threads of a list that says nothing of where they come from.</summary>
    public static BuiltinFunction Nameless { get; } = Function("interleave", [Threads], Sort.Process.Domain, "", call =>
        {
            IEnumerable<RegularThread> threads = call.AllOf(Threads).Select(each => each.As<RegularThread>().Content);
            return new WrittenList([.. threads.Select(thread => Computed.Value(new NamedThread("", thread)))]);
        });

    /// <summary>A thread with the name of its definition, and with the arguments of that if there are any.</summary>
    public static BuiltinFunction Named(string name) => Function("interleave", [P, Arguments], Sort.Process, "", call =>
        {
            string arguments = string.Join(", ", call.Members(Arguments).Select(ValueText.Of));
            return new NamedThread(arguments == "" ? name : $"{name}({arguments})", call.Get(P));
        });

    private static ThreadSystem Interleave(Call call)
    {
        NamedThread[] threads = [.. call.AllOf(Processes).Select(each => each.As<NamedThread>().Content)];
        Limits.Require(threads.Length, MostProcesses, "the number of processes");
        Dictionary<string, int> uses = threads.CountBy(thread => thread.Name).ToDictionary();

        // A name that does not tell the process from the others gets its place among them.
        ThreadProcess ProcessOf(NamedThread thread, int index)
        {
            bool isClear = thread.Name != "" && uses[thread.Name] == 1;
            string name = isClear ? thread.Name : $"{thread.Name}#{index + 1}";
            return ThreadProcess.Of(name, thread.Thread, call.Cancellation);
        }

        return ThreadSystem.Interleave(threads.Select(ProcessOf));
    }
}

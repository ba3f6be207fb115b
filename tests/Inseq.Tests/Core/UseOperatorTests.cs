using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class UseOperatorTests
{
    [Test]
    public void Composing_a_register_agrees_with_running_it()
    {
        Gen<RegularThread> threads = Arbitrary.Thread(8, "a", "a", "r.get", "r.get", "r.set:T", "r.set:F", "r.other");
        Gen<bool[]> replies = Gen.Elements(true, false).ArrayOf(5);
        threads.Zip(replies).CheckPairs(KeepsTheTrace, runs: 1000);

        static void KeepsTheTrace(RegularThread thread, bool[] replies) =>
            Assert.That(Trace(thread.Use("r", Service.Register), replies), Is.EqualTo(Trace(thread, replies)));
    }

    /// <summary>Runs the thread beside a register on r. Writes an a for each reply it uses, and how it ends.</summary>
    private static string Trace(RegularThread thread, bool[] replies)
    {
        const int endless = 100;
        string trace = "";
        bool register = false;
        int state = 0;
        for (int steps = 0; trace.Length < replies.Length; steps++)
        {
            if (thread.IsTerminated(state))
                return trace + "S";
            if (steps > endless)
                return trace + "D";

            bool reply = true;
            switch (thread.Action(state))
            {
                case "a":
                    reply = replies[trace.Length];
                    trace += "a";
                    break;
                case "r.get":
                    reply = register;
                    break;
                case "r.set:T":
                    register = true;
                    break;
                case "r.set:F":
                    register = false;
                    break;
                default:
                    return trace + "D";
            }
            state = thread.Next(state, reply);
        }
        return trace;
    }
}

using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Finds what there is to say about the loop of a trace.</summary>
internal static class LoopWording
{
    /// <summary>The two states are those of the written system before and after one round.</summary>
    public static TraceLoop Of(SystemTrace trace, PlainSystem written, SystemState before, SystemState after)
    {
        var growth = new List<StackGrowth>();
        bool isExact = before.Processes.SequenceEqual(after.Processes);
        foreach ((int service, Attachment attachment) in written.System.Services.Index())
        {
            if (attachment is not StackAttachment)
            {
                isExact &= before.Services[service] == after.Services[service];
                continue;
            }

            int gain = written.Stacks.Height(after.Services[service]) - written.Stacks.Height(before.Services[service]);
            if (gain > 0)
                growth.Add(new StackGrowth(ActionName.Spell(attachment.Channel), gain));
        }

        int start = trace.Path.LoopStart.GetValueOrDefault();
        IEnumerable<int> moving = trace.Path.Steps.Skip(start).Select(step => step.Process);
        IEnumerable<int> resting = Enumerable.Range(0, written.System.Processes.Length).Except(moving);
        Bystander[] bystanders =
        [
            .. resting.Select(process => new Bystander(process, ChanceOf(trace, start, process))),
        ];
        return new TraceLoop(start + 1, growth, bystanders, isExact);
    }

    private static Chance ChanceOf(SystemTrace trace, int start, int process)
    {
        // The process stays where it is, so only the service that it asks can make a difference.
        IEnumerable<SystemState> states = [trace.States[start]];
        if (trace.Plain.RequestOf(trace.States[start], process) is { } request)
            states = trace.States.Skip(start).DistinctBy(state => state.Services[request.Service]);

        bool[] couldMove = [.. states.Select(state => trace.Plain.CanMove(state, process)).Distinct()];
        if (couldMove.Length > 1)
            return Chance.Sometimes;
        return couldMove[0] ? Chance.Always : Chance.Never;
    }
}

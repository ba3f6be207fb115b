using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>The steps of a thread whose actions get the given replies, and where it ends up.</summary>
public sealed class RunReport(RegularThread thread, IReadOnlyList<bool> replies) : Report
{
    private readonly Run run = Run.Of(thread, replies);

    /// <inheritdoc/>
    public override void WriteText(TextWriter text)
    {
        foreach (string line in run.Lines())
            text.WriteLine(line);
        int unused = replies.Count - run.Steps.Count;
        if (unused > 0)
            text.WriteLine($"{Wording.Count(unused, "reply", "replies")} left over");
    }

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteStartArray("steps");
        foreach (Transition step in run.Steps)
        {
            json.WriteStartObject();
            json.WriteNumberOrNull("position", thread.Position(step.Source));
            json.WriteString("action", thread.Action(step.Source));
            json.WriteBoolean("reply", step.Reply);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteString("outcome", Outcome());
    }

    private string Outcome()
    {
        if (thread.Acts(run.End))
            return "running";
        if (thread.IsTerminated(run.End))
            return "terminated";
        return "deadlock";
    }
}

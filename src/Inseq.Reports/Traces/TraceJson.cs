using System.Text.Json;
using Inseq.Checking;
using Inseq.Claims;

namespace Inseq.Reports;

/// <summary>The traces of a result as JSON, with all their steps. docs/traces.md has the fields.</summary>
internal sealed class TraceJson(Utf8JsonWriter json, TraceStory story)
{
    public static void WriteAll(Utf8JsonWriter json, ClaimResult result)
    {
        json.WriteStartArray("traces");
        foreach (Exhibit exhibit in result.Exhibits)
        {
            if (exhibit.Trace is { } trace)
                new TraceJson(json, trace.Story()).Write(exhibit.Caption);
        }
        json.WriteEndArray();
    }

    private static string Word(Enum value) => value.ToString().ToLowerInvariant();

    private void Write(string caption)
    {
        json.WriteStartObject();
        json.WriteString("caption", caption);
        json.WriteStrings("processes", story.Processes);
        WriteHidden(story.HiddenAtStart);
        WriteObjects("steps", story.Steps, WriteStep);
        WriteLoop();
        WriteEnd(story.End);
        json.WriteBoolean("showsHidden", !story.LacksHiddenRequests);
        json.WriteEndObject();
    }

    private void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private void WriteStep(TraceStep step)
    {
        json.WriteNumber("number", step.Number);
        WriteAction(step.Action);
        WriteHidden(step.Hidden);
    }

    private void WriteHidden(HiddenRow row)
    {
        WriteObjects("hidden", row.First.Concat(row.Last), WriteAction);
        json.WriteNumber("hiddenLeftOut", row.LeftOut);
    }

    private void WriteAction(TraceAction action)
    {
        var answered = action.Result as ActionResult.Answered;
        json.WriteNumber("process", action.Process);
        json.WriteString("state", action.State);
        json.WriteString("action", action.Action);
        json.WriteBooleanOrNull("reply", answered?.Reply);
        WriteFailure((action.Result as ActionResult.Failed)?.Kind);
        WriteObjects("changes", answered?.Changes ?? [], WriteChange);
    }

    private void WriteFailure(RequestFailure? failure) =>
        json.WriteString("failure", failure is { } kind ? Word(kind) : null);

    private void WriteChange(ServiceChange change)
    {
        json.WriteString("name", change.Name);
        json.WriteString("from", change.From);
        json.WriteString("to", change.To);
    }

    private void WriteLoop()
    {
        if (story.Loop is not { } loop)
        {
            json.WriteNull("loop");
            return;
        }

        json.WriteStartObject("loop");
        json.WriteNumber("firstStep", loop.FirstStep);
        json.WriteBoolean("exact", loop.IsExact);
        WriteObjects("growth", loop.Growth, WriteGrowth);
        WriteObjects("neverMove", loop.Bystanders, WriteBystander);
        json.WriteEndObject();
    }

    private void WriteGrowth(StackGrowth growth)
    {
        json.WriteString("stack", growth.Stack);
        json.WriteNumber("symbols", growth.Symbols);
    }

    private void WriteBystander(Bystander bystander)
    {
        json.WriteNumber("process", bystander.Process);
        json.WriteString("couldMove", Word(bystander.CouldMove));
    }

    private void WriteEnd(TraceEnd end)
    {
        json.WriteStartObject("end");
        json.WriteString("status", Word(end.Status));
        WriteObjects("processes", end.Processes, WriteProcess);
        WriteObjects("services", end.Services, WriteService);
        json.WriteEndObject();
    }

    private void WriteProcess(ProcessEnd process)
    {
        json.WriteString("state", process.State);
        json.WriteString("status", Word(process.Status));
        json.WriteString("action", process.Action);
        WriteFailure(process.Failure);
    }

    private void WriteService(ServiceValue value)
    {
        json.WriteString("name", value.Name);
        json.WriteString("value", value.Value);
        json.WriteNumberOrNull("owner", value.Owner);
    }
}

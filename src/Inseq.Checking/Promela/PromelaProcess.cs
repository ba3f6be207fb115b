using Inseq.Core;

namespace Inseq.Checking;

/// <summary>One process as a proctype, with a label for each state and one indivisible option for each step.</summary>
/// <remarks>
/// S and D block forever, since Spin would take a step of its own to remove a process that has ended. The steps are
/// <c>atomic</c>, since Spin takes only about 2,000 <c>d_step</c>s in a model.
/// </remarks>
internal sealed class PromelaProcess
{
    /// <summary>Always holds. Spin refuses a loop whose only statement is <c>true</c>.</summary>
    private const string Always = "!false";

    private readonly PromelaModel model;
    private readonly int index;
    private readonly ThreadProcess process;
    private readonly string[] labels;

    public PromelaProcess(PromelaModel model, int index)
    {
        this.model = model;
        this.index = index;
        process = model.System.Processes[index];

        var names = new PromelaNames();
        ThreadNames written = ThreadNames.Written(process.Thread);
        string NameOf(int state)
        {
            if (process.Action(state) is not null)
                return written[state];
            return process.IsTerminated(state) ? "S" : "D";
        }
        labels = [.. Enumerable.Range(0, process.StateCount).Select(state => names.Fresh("at", NameOf(state)))];
    }

    public IEnumerable<string> Lines(string name)
    {
        yield return $"active proctype {name}() {{ {PromelaNames.Comment(process.Name)}";
        for (int state = 0; state < process.StateCount; state++)
        {
            if (process.Action(state) is not { } action)
            {
                yield return $"{labels[state]}: false;";
                continue;
            }

            yield return $"{labels[state]}: {PromelaNames.Comment(action)}";
            yield return "  if";
            IEnumerable<string> options = Answers(action).Select(answer => Option(state, action, answer));
            foreach (string option in options.Distinct().DefaultIfEmpty(PromelaBool.False))
                yield return $"  :: {option}";
            yield return "  fi;";
        }
        yield return "}";
    }

    private IEnumerable<PromelaAnswer> Answers(string action)
    {
        if (model.System.RequestOf(index, action) is { } request)
            return model.Services[request.Service].Answers(request.Method);
        return
        [
            new PromelaAnswer(PromelaBool.True, Reply.True, []),
            new PromelaAnswer(PromelaBool.True, Reply.False, []),
        ];
    }

    private string Option(int state, string action, PromelaAnswer answer)
    {
        int next = process.Next(state, answer.Reply);
        List<string> statements = [];
        if (answer.Guard != PromelaBool.True)
            statements.Add(answer.Guard);
        if (model.History.IsKept)
            statements.Add(PromelaHistory.Record(model.Conditions.NumberOf(action, answer.Reply)));
        statements.AddRange(answer.Statements);
        statements.AddRange(Recount(state, next));

        string step = statements switch
        {
            [] => Always,
            [string only] when !model.History.IsKept => only,
            _ => $"atomic {{ {string.Join("; ", statements)} }}",
        };
        return $"{step} -> goto {labels[next]}";
    }

    private IEnumerable<string> Recount(int state, int next)
    {
        foreach (ProcessCounter counter in model.Conditions.Counters)
        {
            bool willCount = counter.Counts(process, next);
            if (willCount != counter.Counts(process, state))
                yield return counter.Variable.Name + (willCount ? "++" : "--");
        }
    }
}

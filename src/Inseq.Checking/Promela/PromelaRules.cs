using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A service with variables, as those variables and its clauses.</summary>
internal sealed class PromelaRules : PromelaService
{
    private readonly FiniteAttachment attachment;
    private readonly PromelaNames names;
    private readonly PromelaExpressions expressions;
    private readonly ILookup<string, ServiceRule> rules;

    /// <summary>For a variable, where its next value is kept while other updates still read the old one.</summary>
    private readonly OrderedDictionary<int, string> scratch = [];

    public PromelaRules(FiniteAttachment attachment, PromelaNames names)
    {
        this.attachment = attachment;
        this.names = names;
        Variables = [.. attachment.Service.Variables.Select(Declare)];
        expressions = new PromelaExpressions(Variables);
        rules = attachment.Service.Rules.ToLookup(rule => rule.Method);
    }

    public override IReadOnlyList<PromelaVariable> Variables { get; }

    public override IEnumerable<string> Scratch => scratch.Values;

    public override IEnumerable<PromelaAnswer> Answers(string method)
    {
        List<PromelaAnswer> answers = [];
        foreach ((ServiceRule rule, string isChosen) in Choices(method))
        {
            if (rule.Reply is null)
                continue;
            string reply = expressions.Text(rule.Reply);
            List<string> updates = Updates(rule.Updates);
            answers.Add(new PromelaAnswer(PromelaBool.All(isChosen, reply), Reply.True, updates));
            answers.Add(new PromelaAnswer(PromelaBool.All(isChosen, PromelaBool.Not(reply)), Reply.False, updates));
        }

        string noneFits = PromelaBool.All(rules[method].Select(rule => PromelaBool.Not(expressions.Text(rule.Guard))));
        answers.Add(new PromelaAnswer(noneFits, Reply.Refused, []));
        return answers.Where(answer => answer.Guard != PromelaBool.False);
    }

    public override string Waits(string method) =>
        PromelaBool.Any(Choices(method).Where(choice => choice.Rule.Reply is null).Select(choice => choice.IsChosen));

    public override string Flag(string name, ServiceReading reading)
    {
        if (name != attachment.Channel)
            return Number(name).Name;
        return PromelaBool.Any(
            Answers("get").Where(answer => answer.Reply == Reply.True).Select(answer => answer.Guard)
        );
    }

    public override PromelaVariable Number(string name) =>
        Variables.Where((_, index) => FullName(attachment.Service.Variables[index]) == name).Single();

    private string FullName(ServiceVariable variable) => $"{attachment.Channel}.{variable.Name}";

    private PromelaVariable Declare(ServiceVariable variable, int index)
    {
        string name = FullName(variable);
        int initial = attachment.Service.ValueOf(state: 0, index);
        return new PromelaVariable(names.Fresh("v", name), variable.Low, variable.High, initial, name);
    }

    /// <summary>Each rule, and when it is the first that fits. Guards are computed in order, as they must be.</summary>
    private IEnumerable<(ServiceRule Rule, string IsChosen)> Choices(string method)
    {
        List<string> passed = [];
        foreach (ServiceRule rule in rules[method])
        {
            string guard = expressions.Text(rule.Guard);
            yield return (rule, PromelaBool.All([.. passed, guard]));
            passed.Add(PromelaBool.Not(guard));
        }
    }

    /// <summary>Assignments in sequence that do what the updates do at once.</summary>
    private List<string> Updates(IReadOnlyList<ServiceUpdate> updates)
    {
        List<string> first = [];
        List<string> last = [];
        foreach ((int index, (int variable, ServiceExpression value)) in updates.Index())
        {
            string target = Variables[variable].Name;
            if (updates.Skip(index + 1).Any(later => Reads(later.Value, variable)))
            {
                if (!scratch.ContainsKey(variable))
                    scratch.Add(variable, names.Fresh("next", target));
                last.Add($"{target} = {scratch[variable]}");
                target = scratch[variable];
            }
            first.Add($"{target} = {expressions.Text(value)}");
        }
        return [.. first, .. last];
    }

    private static bool Reads(ServiceExpression expression, int variable) =>
        expression switch
        {
            ServiceExpression.Number or ServiceExpression.Truth => false,
            ServiceExpression.Variable read => read.Index == variable,
            ServiceExpression.Negation negation => Reads(negation.Operand, variable),
            ServiceExpression.Binary binary => Reads(binary.Left, variable) || Reads(binary.Right, variable),
            ServiceExpression.Conditional(var condition, var then, var otherwise) => Reads(condition, variable)
                || Reads(then, variable)
                || Reads(otherwise, variable),
            _ => throw new UnreachableException(),
        };
}

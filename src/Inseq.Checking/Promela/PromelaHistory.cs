namespace Inseq.Checking;

/// <summary>Variables that remember what held some steps ago, for the formulas that look ahead.</summary>
/// <remarks>
/// A claim in Spin sees only the present state, and has no X. But a claim that starts d steps late can read the present
/// as the future: what the formula asks k steps ahead then held d − k steps ago. The reply of the next step is known
/// one step later, so it counts as one step ahead.
/// </remarks>
internal sealed class PromelaHistory
{
    private const string Clock = "n_steps";

    /// <summary>For each expression, for how many steps it is remembered.</summary>
    private readonly OrderedDictionary<string, int> remembered = [];

    private int longestDelay;

    /// <summary>Whether every step must call <see cref="Record"/>, even that of a state which is stuck.</summary>
    public bool IsKept => longestDelay > 0;

    public IEnumerable<PromelaVariable> Variables
    {
        get
        {
            if (IsKept)
                yield return new(Clock, Low: 0, longestDelay, Initial: 0, $"the steps so far, up to {longestDelay}");
            foreach ((string expression, int oldest) in remembered)
            {
                for (int age = 1; age <= oldest; age++)
                    yield return new(Name(expression, age), Low: 0, High: 1, Initial: 0, $"{expression}, {age} back");
            }
        }
    }

    /// <summary>The statement that comes before the changes of a step.</summary>
    public static string Record(int step) => $"record({step})";

    /// <summary>The expression that says whether so many steps have been taken.</summary>
    public string HasWaited(int delay)
    {
        longestDelay = Math.Max(longestDelay, delay);
        return $"({Clock} >= {delay})";
    }

    /// <summary>What the expression was so many steps ago.</summary>
    public string Ago(string expression, int age)
    {
        if (age == 0 || expression is PromelaBool.True or PromelaBool.False)
            return expression;
        if (expression.StartsWith('!'))
            return PromelaBool.Not(Ago(PromelaBool.Not(expression), age));
        remembered[expression] = Math.Max(age, remembered.GetValueOrDefault(expression));
        return Name(expression, age);
    }

    /// <summary>The definition of <see cref="Record"/>.</summary>
    public IEnumerable<string> Definition()
    {
        yield return $"inline record({PromelaConditions.Step}) {{";
        foreach ((string expression, int oldest) in remembered)
        {
            for (int age = oldest; age > 1; age--)
                yield return $"  {Name(expression, age)} = {Name(expression, age - 1)};";
            yield return $"  {Name(expression, age: 1)} = {expression};";
        }
        yield return $"  {Clock} = {Clock} + ({Clock} < {longestDelay})";
        yield return "}";
    }

    private string Name(string expression, int age) => $"was_{remembered.IndexOf(expression)}_{age}";
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// One call of a built-in function or an operator, as its body sees it. It holds the support of the result, which
/// starts as that of all the arguments and can only grow. So no built-in can drop any evidence or scope.
/// </summary>
internal sealed class Call
{
    private readonly BuiltinFunction function;
    private readonly Place[] places;
    private ArgumentValues arguments;
    private Support support = Support.Computed;

    /// <param name="function">What is called.</param>
    /// <param name="places">Where each argument is written.</param>
    /// <param name="run">The claim that calls it.</param>
    public Call(BuiltinFunction function, Place[] places, ClaimRun run)
    {
        this.function = function;
        this.places = places;
        Run = run;
    }

    public ClaimRun Run { get; }

    /// <summary>What the result rests on so far.</summary>
    public Support Support => support;

    /// <summary>A body that can take long passes this on, or checks it.</summary>
    public CancellationToken Cancellation => Run.Cancellation;

    /// <summary>Gives the parameter at that index its argument, before the body runs.</summary>
    public void Pass(int index, Value argument)
    {
        arguments[index] = argument;
        if (argument.Support != Support.Computed)
            RestsOn(argument.Support);
    }

    public bool Has(Parameter parameter) => Find(parameter) is not null;

    /// <summary>
    /// The argument with its support, for an operator that shows it. Functions need only the content.
    /// </summary>
    public Value<T> ValueOf<T>(Parameter<T> parameter)
        where T : class
    {
        Value value = Find(parameter) ?? throw new InternalErrorException($"{function.Name} got no {parameter.Name}");
        return value.As<T>();
    }

    public T Get<T>(Parameter<T> parameter)
        where T : class => ValueOf(parameter).Content;

    /// <summary>
    /// An action to look for in the model. If no model of the claim mentions it, that gets a warning.
    /// </summary>
    public string ActionIn(Parameter model, Parameter<string> action)
    {
        var question = new Question.Action(PlaceOf(action), Get(action));
        if (!Run.Observed.Actions.WasMet(question) && Find(model) is { } value)
            Run.Observed.Actions.Ask(question, ValueActions.Of(value));
        return question.Name;
    }

    /// <summary>The model for a map that names these actions. A likely slip among them gets a warning.</summary>
    public TModel Mapped<TModel>(Parameter<TModel> model, IEnumerable<string> namedActions)
        where TModel : class
    {
        foreach (string action in namedActions)
            Run.Observed.Actions.Ask(new Question.Mapped(PlaceOf(model), action), ValueActions.Of(ValueOf(model)));
        return Get(model);
    }

    /// <summary>An action that goes into the result, which thereby mentions it.</summary>
    public string NewAction(Parameter<string> action)
    {
        Run.Observed.Actions.Mention(Get(action));
        return Get(action);
    }

    /// <summary>A model that the function has made up, with actions that the claim may then ask about.</summary>
    public TModel Mentioning<TModel>(TModel model)
        where TModel : class
    {
        Run.Observed.Actions.Mention(ValueActions.Of(Result(model)));
        return model;
    }

    /// <summary>
    /// The members of a list. To go through all code or all threads up to a size makes the result bounded, as a loop
    /// does. The result rests on a member only if the function says so.
    /// </summary>
    public IEnumerable<Value> Members(Parameter<Domain> parameter)
    {
        FiniteDomain list = Get(parameter).RequireFinite();
        Tally? tally = null;
        if (!list.IsWrittenOut)
        {
            tally = Run.Scope.Enter(PlaceOf(parameter), list.Title);
            RestsOn(Support.Covering(tally, Evidence.Enumeration));
        }

        foreach (Value member in list.Members(Cancellation))
        {
            Cancellation.ThrowIfCancellationRequested();
            tally?.Count += 1;
            yield return member;
        }
    }

    /// <summary>The members of a list, for a result that depends on each of them.</summary>
    public IEnumerable<Value> AllOf(Parameter<Domain> parameter)
    {
        foreach (Value member in Members(parameter))
        {
            RestsOn(member.WholeSupport());
            yield return member;
        }
    }

    /// <summary>Where the argument is written.</summary>
    public Place PlaceOf(Parameter parameter) => places[IndexOf(parameter)];

    /// <summary>Whether a statement holds. If it is unknown or only sampled, the call is undecided.</summary>
    public bool Decided(Parameter<Truth> parameter) => ValueOf(parameter).Decided();

    /// <summary>An exact number of any size. If the argument's bounds are apart, the call is undecided.</summary>
    public BigInteger BigInt(Parameter<Interval> parameter) => Get(parameter).Exact;

    /// <summary>An exact number between two bounds. One outside them is the user's error.</summary>
    public int Int(Parameter<Interval> parameter, int least = 0, int most = Limits.Counter)
    {
        BigInteger number = BigInt(parameter);
        if (number >= least && number <= most)
            return (int)number;
        string range = $"from {Wording.Number(least)} to {Wording.Number(most)}";
        throw new InputException($"in {function.Name}, {parameter.Name} must be {range}");
    }

    public int? OptionalInt(Parameter<Interval> parameter, int least = 0, int most = Limits.Counter) =>
        Has(parameter) ? Int(parameter, least, most) : null;

    /// <summary>
    /// What a word such as the one in <c>method = z3</c> stands for. The first choice is the default.
    /// </summary>
    public T Choice<T>(Parameter<string> parameter, params (string Word, T Meaning)[] choices)
    {
        if (!Has(parameter))
            return choices[0].Meaning;
        foreach ((string word, T meaning) in choices)
        {
            if (word == Get(parameter))
                return meaning;
        }

        string words = string.Join(" or ", choices.Select(choice => choice.Word));
        throw new InputException($"{parameter.Name} is {words}, not {Get(parameter)}");
    }

    /// <summary>Says that the result relies on theorems, or on a solver, beyond what is computed.</summary>
    public void RestsOn(params IEnumerable<Ground> grounds) => RestsOn(Support.On(grounds));

    public void RestsOn(Support more) => support = support.Join(more);

    public Value<T> Result<T>(T content)
        where T : class => new(content, support);

    private Value? Find(Parameter parameter) => arguments[IndexOf(parameter)];

    private int IndexOf(Parameter parameter)
    {
        Parameter[] declared = function.Parameters;
        for (int i = 0; i < declared.Length; i++)
        {
            if (declared[i] == parameter)
                return i;
        }

        throw new InternalErrorException($"{function.Name} does not declare the parameter {parameter.Name}");
    }

    /// <summary>The arguments lie inside the call, which saves an allocation for each operator in each case.</summary>
    [InlineArray(BuiltinFunction.MostParameters)]
    private struct ArgumentValues
    {
        private Value? first;
    }
}

using Inseq.Checking;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The type of an expression, named as error messages name it. Each sort exists once.</summary>
internal abstract class Sort(string name, string plural)
{
    private DomainSort? domain;

    public static Sort<Truth> Statement { get; } = new("a statement", "statements");

    public static Sort<Interval> Number { get; } = new("a number", "numbers") { HasEquality = true };

    public static Sort<string> Action { get; } = new("an action", "actions") { HasEquality = true };

    public static Sort<Code> Code { get; } = new("code", "code") { HasEquality = true };

    public static Sort<RegularThread> Thread { get; } = new("a thread", "threads") { HasEquality = true };

    public static Sort<PgaTerm> Pga { get; } = new("a PGA term", "PGA terms") { HasEquality = true };

    public static Sort<CodeMap> Map { get; } = new("a map", "maps") { HasEquality = true };

    public static Sort<Layout> Layout { get; } = new("a layout", "layouts");

    public static Sort<Service> Service { get; } = new("a service", "services");

    public static Sort<StackOfOnes> Stack { get; } = new("a stack", "stacks");

    /// <summary>
    /// It need not be regular, so it is no thread here. It can be approximated, and checked as a system.
    /// </summary>
    public static Sort<StackComposition> StackUser { get; } =
        new("a thread with a stack (which has only pi and |=)", "threads with stacks");

    public static Sort<ThreadSystem> System { get; } = new("a system", "systems");

    public static Sort<NamedThread> Process { get; } = new("a process", "processes");

    public static Sort<StateNumber> StateNumber { get; } = new("a number in a formula", "numbers in formulas");

    public static Sort<SystemQuestion> Question { get; } = new("a question", "questions");

    public static Sort<WrittenFormula> Formula { get; } = new("a temporal formula", "temporal formulas");

    /// <summary>
    /// The sort of an expression that has an error, or of a parameter whose function is never called. It fits
    /// everywhere, so that no further error follows from it. Nothing of this sort is evaluated.
    /// </summary>
    public static Sort Unknown { get; } = new UnknownSort();

    /// <summary>Whether its contents know their own equality.</summary>
    public bool HasEquality { get; private init; }

    /// <summary>Whether its values can be told apart, as <c>tally</c> and <c>==</c> on lists need.</summary>
    public virtual bool IsComparable => HasEquality || this == Statement;

    /// <summary>What several of its values are called.</summary>
    public string Plural => plural;

    /// <summary>The sort of the domains whose members have this sort.</summary>
    public DomainSort Domain => LazyInitializer.EnsureInitialized(ref domain, () => new DomainSort(this));

    public bool IsUnknown => this == Unknown;

    /// <summary>Code and PGA terms stand for their threads, and threads for systems of one process.</summary>
    public bool Fits(Sort wanted)
    {
        if (this == wanted || IsUnknown || wanted.IsUnknown)
            return true;
        if (wanted is SomeListSort some)
            return some.Includes(this) || some.Includes(ListSorts.Widened(this));
        if (wanted is DomainSort)
            return this == ListSorts.Empty || ListSorts.Widened(this) == wanted;
        if (wanted == System)
            return this == StackUser || Fits(Thread);
        return wanted == Thread && (this == Code || this == Pga);
    }

    public override string ToString() => name;

    private sealed class UnknownSort() : Sort("a value of any sort", "values");
}

/// <summary>A sort whose values hold a <typeparamref name="T"/>.</summary>
internal class Sort<T>(string name, string plural) : Sort(name, plural)
    where T : class;

/// <summary>A thread on its way into a system. Its name is empty if it has none.</summary>
internal sealed record NamedThread(string Name, RegularThread Thread);

/// <summary>Appendix C's stack, holding so many ones at the start.</summary>
internal sealed record StackOfOnes(int Count)
{
    public override string ToString() => $"stack({Count})";
}

namespace Inseq.Tests.Generated;

/// <summary>A map as a function on instructions.</summary>
/// <param name="image">The image of one instruction.</param>
/// <param name="named">What its clauses name. It treats all other actions alike, and larger counters linearly.</param>
/// <param name="isAnti">Whether it reverses the order of the images.</param>
internal sealed class PlainMap(Func<Instruction, Code> image, IEnumerable<Instruction> named, bool isAnti = false)
{
    private readonly Instruction[] named = [.. named.Distinct()];
    private readonly bool isAnti = isAnti;

    public static PlainMap Of(CodeMap map, params string[] actions) =>
        new(u => map.Apply(new Code([u])), actions.SelectMany(Alphabet.Acting), map.IsAnti);

    public static PlainMap Flip(string a) => Of(PaperMaps.Flip(a), a);

    public static PlainMap Swap(string a, string b) => Of(PaperMaps.Swap(a, b), a, b);

    public static PlainMap Replacing(Instruction from, Code to) => Of(PaperMaps.Identity).Except(from, to);

    /// <summary>The map with one general clause, which keeps what does not match.</summary>
    public static PlainMap Changing(
        Predicate<Instruction> matches,
        Func<Instruction, Code> change,
        IEnumerable<Instruction> named
    ) => new(u => matches(u) ? change(u) : new Code([u]), named);

    /// <summary>This map with one more special clause.</summary>
    public PlainMap Except(Instruction from, Code to) =>
        new(u => u == from ? to : image(u), [.. named, from, .. to.Instructions], isAnti);

    public PlainMap Reversing() => new(image, named, !isAnti);

    public PlainMap After(PlainMap inner)
    {
        var composed = new PlainMap(u => Apply(inner.Image(u)), [.. named, .. inner.named], isAnti != inner.isAnti);
        Require.Cheap(Probes(composed.named).All(u => composed.Image(u).Length <= 12));
        return composed;
    }

    public Code Apply(Code X)
    {
        IEnumerable<Instruction> order = X.Instructions;
        if (isAnti)
            order = order.Reverse();
        return new Code(order.SelectMany(u => image(u).Instructions));
    }

    /// <summary>Whether it keeps the thread of all code of one or two instructions.</summary>
    public bool PreservesShortCode()
    {
        Func<Code, RegularThread> extract = Plain.Ltr;
        if (isAnti)
            extract = Plain.Rtl;
        return Alphabet.Words(Probes(named), 2).All(X => Plain.Ltr(X).Equals(extract(Apply(X))));
    }

    /// <summary>Whether the maps agree on all code. Two instructions are enough to show another order.</summary>
    public override bool Equals(object obj)
    {
        if (obj is not PlainMap other)
            return false;
        int length = isAnti == other.isAnti ? 1 : 2;
        return Alphabet.Words(Probes([.. named, .. other.named]), length).All(X => Apply(X).Equals(other.Apply(X)));
    }

    public override int GetHashCode() => 0;

    private Code Image(Instruction u) => image(u);

    /// <summary>The named actions and one more, and two counters past those that are named.</summary>
    private static Instruction[] Probes(Instruction[] named)
    {
        IEnumerable<string> actions = named.Select(u => u.Action).Where(action => action != "").Distinct();
        int largestCounter = named.Select(u => u.Counter).DefaultIfEmpty().Max();
        return Alphabet.Over(actions.Append(Alphabet.UnnamedAction), largestCounter + 2);
    }
}

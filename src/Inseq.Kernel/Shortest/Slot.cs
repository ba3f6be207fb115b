using System.Globalization;

namespace Inseq.Kernel.Shortest;

/// <summary>What a slot stands for. Each value is the letter by which a certificate names it.</summary>
internal enum SlotKind
{
    /// <summary>Set if a variable is true. All tables must agree on it.</summary>
    Variable = 'x',

    /// <summary>Set if a class of letters has an odd degree. Each table gives its share, and these add up.</summary>
    Parity = 'p',

    /// <summary>Set if a counted tour is broken. One table that sets it is enough.</summary>
    Broken = 't',
}

/// <summary>One bit on which a table depends. Its number is that of a variable, a class or a tour.</summary>
internal sealed record Slot(SlotKind Kind, int Number)
{
    /// <summary>The slot that has exactly this name, if any: x12 is a name, and x012 is none.</summary>
    public static Slot? Named(string name)
    {
        if (name is not ['x' or 'p' or 't', ..])
            return null;
        if (!int.TryParse(name[1..], CultureInfo.InvariantCulture, out int number))
            return null;

        var slot = new Slot((SlotKind)name[0], number);
        if (slot.ToString() != name)
            return null;
        return slot;
    }

    public override string ToString() => $"{(char)Kind}{Number}";
}

/// <summary>What a slot adds to the sum, once all tables have had their say on it.</summary>
internal readonly record struct Charge(int IfClear, int IfSet)
{
    public static Charge None => new(0, 0);
}

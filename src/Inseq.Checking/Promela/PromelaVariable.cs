using System.Globalization;

namespace Inseq.Checking;

/// <summary>A global variable that is part of Spin's state.</summary>
/// <param name="Name">Its identifier.</param>
/// <param name="Low">Its least value.</param>
/// <param name="High">Its greatest value.</param>
/// <param name="Initial">Its first value.</param>
/// <param name="Meaning">What the comment beside it says.</param>
internal sealed record PromelaVariable(string Name, int Low, int High, int Initial, string Meaning)
{
    public string Declaration => $"{Type} {Name} = {Number(Initial)}; {PromelaNames.Comment(Meaning)}";

    private string Type =>
        this switch
        {
            { Low: >= 0, High: <= 1 } => "bit",
            { Low: >= 0, High: <= byte.MaxValue } => "byte",
            { Low: >= short.MinValue, High: <= short.MaxValue } => "short",
            _ => "int",
        };

    /// <summary>A number that fits anywhere in an expression.</summary>
    public static string Number(int value)
    {
        // Spin reads the digits before it applies the sign.
        if (value == int.MinValue)
            return $"({Number(value + 1)} - 1)";
        string digits = value.ToString(CultureInfo.InvariantCulture);
        return value < 0 ? $"({digits})" : digits;
    }
}

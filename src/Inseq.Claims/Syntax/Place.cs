using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Where something stands in a claim file. Its line and column are worked out only if they are shown.
/// </summary>
internal readonly record struct Place(Source Source, int Offset)
{
    public Location Location => Source.Locate(Offset);

    /// <summary><c>file:line:column</c>, on one line whatever the file is called.</summary>
    public string Address
    {
        get
        {
            Location at = Location;
            return $"{at.File.ReplaceLineEndings(" ")}:{at.Line}:{at.Column}";
        }
    }

    public InputException Error(string cause) => Source.Error(Offset, cause);
}

using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Where something stands in a claim file. Its line and column are worked out only if they are shown.
/// </summary>
internal readonly record struct Place(Source Source, int Offset)
{
    public Location Location => Source.Locate(Offset);

    public InputException Error(string cause) => Source.Error(Offset, cause);
}

namespace Inseq.Search;

/// <summary>A file of a state folder that is not used, so that its part is searched again.</summary>
internal sealed record RejectedPart(int Part, string Path, string Cause)
{
    public string Warning => $"{Path} is not used: {Cause}";
}

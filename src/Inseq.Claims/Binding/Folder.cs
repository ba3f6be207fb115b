using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The files as one claim file sees them: paths start from its own folder.</summary>
internal sealed class Folder(string path, Func<string, Source> read)
{
    private readonly Dictionary<Place, BoundConstant> constants = [];

    public string Resolve(string relativePath) => Path.Combine(path, relativePath);

    /// <exception cref="InputException">The file cannot be read.</exception>
    public Source Read(string relativePath) => read(Resolve(relativePath));

    /// <summary>A function's body may be bound many times, but a literal or a file in it is read only once.</summary>
    public BoundConstant Once(Place place, Func<BoundConstant> make)
    {
        if (!constants.TryGetValue(place, out BoundConstant? constant))
        {
            constant = make();
            constants.Add(place, constant);
        }

        return constant;
    }
}

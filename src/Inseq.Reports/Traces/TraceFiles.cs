using System.Text;
using Inseq.Claims;

namespace Inseq.Reports;

/// <summary>The pictures of the traces of some claims, each as an SVG file that is named after its claim.</summary>
public static class TraceFiles
{
    /// <summary>In characters, which take up to three bytes each. Most file systems allow 255 bytes.</summary>
    private const int LongestStem = 60;

    /// <summary>The name of each file with its content. The names differ, and have no folder in them.</summary>
    public static IEnumerable<(string Name, string Content)> Of(IEnumerable<ClaimResult> results)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (ClaimResult result in results)
        {
            foreach (Exhibit exhibit in result.Exhibits)
            {
                if (exhibit.Trace is not { } trace)
                    continue;
                string content = Svg.Document(TracePicture.Draw(trace.Story(), $"{result.Name}: {exhibit.Caption}"));
                yield return (FreeName(Stem(result.Name), taken), content);
            }
        }
    }

    /// <summary>"It ends, at last" becomes it-ends-at-last.</summary>
    private static string Stem(string claim)
    {
        var stem = new StringBuilder();
        foreach (char symbol in claim.Take(LongestStem))
        {
            if (char.IsLetterOrDigit(symbol))
                stem.Append(char.ToLowerInvariant(symbol));
            else if (stem is [.., not '-'])
                stem.Append('-');
        }
        return stem.Length == 0 ? "trace" : stem.ToString().TrimEnd('-');
    }

    private static string FreeName(string stem, HashSet<string> taken)
    {
        string name = $"{stem}.svg";
        for (int number = 2; !taken.Add(name); number++)
            name = $"{stem}-{number}.svg";
        return name;
    }
}

using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The finished parts of a search for ψ(k,n), a file each. A file says that no graph in its part needs more than its
/// witness does. One that is damaged, or belongs to another question, is set aside, and its part is done again.
/// </summary>
internal sealed class StateFolder(string folder, int k, int n, int parts)
{
    /// <summary>Covers the layout of a file and the way that graphs are dealt to parts.</summary>
    private const int Format = 1;

    public List<string> Warnings { get; } = [];

    public HardThread? Load(int part)
    {
        if (!File.Exists(PathOf(part)))
            return null;
        try
        {
            JsonNode stored = JsonNode.Parse(Source.Load(PathOf(part)).Text) ?? throw new InputException("it is empty");
            if ((int?)stored["format"] != Format)
                throw new InputException($"its format is not {Format}");
            var witness = new HardThread(
                RegularThread.Parse((string?)stored["witness"] ?? "").Minimal(),
                (int?)stored["length"] ?? 0
            );
            if (!JsonNode.DeepEquals(stored, Contents(part, witness)))
                throw new InputException("it is damaged, or belongs to another question");
            return
                witness.Thread.StateCount <= n
                && witness.Thread.Actions.Count <= k
                && HardThread.Exact(witness.Thread).Needs == witness.Needs
                ? witness
                : throw new InputException("its witness is wrong");
        }
        catch (Exception e)
            when (e
                    is InputException
                        or JsonException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
            )
        {
            Warnings.Add(
                $"{PathOf(part)} is not used: {(e is InputException { Location: null } known ? known.Cause : "it is damaged")}"
            );
            return null;
        }
    }

    public void Save(int part, HardThread witness)
    {
        string path = PathOf(part);
        if (Warnings.Exists(warning => warning.StartsWith(path, StringComparison.Ordinal)) && File.Exists(path))
            File.Copy(path, path + ".rejected", overwrite: true);
        AtomicFile.Write(path, Contents(part, witness).ToJsonString() + "\n");
    }

    private string PathOf(int part) => Path.Combine(folder, $"psi-{k}-{n}-part-{part}.json");

    private JsonObject Contents(int part, HardThread witness) =>
        new()
        {
            ["format"] = Format,
            ["k"] = k,
            ["n"] = n,
            ["parts"] = parts,
            ["part"] = part,
            ["length"] = witness.Needs,
            ["witness"] = witness.Thread.ToString(),
            ["sha256"] = Convert.ToHexStringLower(
                SHA256.HashData(
                    Encoding.UTF8.GetBytes($"{Format} {k} {n} {parts} {part} {witness.Needs} {witness.Thread}")
                )
            ),
        };
}

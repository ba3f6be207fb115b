using System.Text.Json.Nodes;

namespace Inseq.Tests;

/// <summary>How a command ended, and what it wrote to its two streams.</summary>
internal sealed record Outcome(int Exit, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out);
}

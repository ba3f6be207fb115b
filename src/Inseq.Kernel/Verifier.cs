using System.Text.Json;

namespace Inseq.Kernel;

/// <summary>The kernel's answer.</summary>
/// <param name="Valid">Whether the evidence establishes what the certificate says.</param>
/// <param name="Reason">What it establishes, or the first thing that is wrong.</param>
public sealed record Verification(bool Valid, string Reason);

/// <summary>Checks certificates. docs/trust.md gives their format, and the lemmas that the checks rest on.</summary>
public static class Verifier
{
    /// <summary>The version of the certificate format.</summary>
    public const int Format = 1;

    /// <summary>Checks one certificate.</summary>
    /// <exception cref="JsonException">The text is not JSON at all.</exception>
    public static Verification Verify(string certificate, CancellationToken cancellation = default)
    {
        using JsonDocument document = Parse(certificate);
        var root = new Field(document.RootElement, "");
        try
        {
            Rejection.Unless(
                root["format"].Number() == Format,
                $"the format is not {Format}, the one that this version reads"
            );
            Rejection.Unless(root["schema"].Number() == 1, "the schema is not 1");
            return new Verification(
                true,
                root["command"].Text() switch
                {
                    "shortest" => ShortestCheck.Run(root, cancellation),
                    "equal" => EqualCheck.Run(root),
                    "jumps" => JumpsCheck.Run(root, cancellation),
                    _ => throw new Rejection("the command is not shortest, equal or jumps"),
                }
            );
        }
        catch (Rejection rejection)
        {
            return new Verification(false, rejection.Message);
        }
    }

    /// <summary>A name that occurs twice is refused, so that a reader and the kernel cannot see different values.</summary>
    private static JsonDocument Parse(string text)
    {
        try
        {
            return JsonDocument.Parse(text, new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (InvalidOperationException e)
        {
            throw new JsonException(e.Message, e);
        }
    }
}

/// <summary>The certificate is wrong.</summary>
internal sealed class Rejection(string reason) : Exception(reason)
{
    public static void Unless([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool holds, string reason)
    {
        if (!holds)
            throw new Rejection(reason);
    }
}

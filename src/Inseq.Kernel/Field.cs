using System.Text.Json;

namespace Inseq.Kernel;

/// <summary>A value in the certificate, with the path that a rejection names.</summary>
internal readonly record struct Field(JsonElement Value, string Path)
{
    public bool IsAbsent => Value.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined;

    public bool IsText => Value.ValueKind == JsonValueKind.String;

    public Field this[string name] =>
        Value.ValueKind == JsonValueKind.Object
            ? new Field(
                Value.TryGetProperty(name, out JsonElement member) ? member : default,
                Path == "" ? name : $"{Path}.{name}"
            )
            : throw IsNot("an object");

    public Field[] Items()
    {
        string path = Path;
        return Value.ValueKind == JsonValueKind.Array
            ? [.. Value.EnumerateArray().Select((item, i) => new Field(item, $"{path}[{i}]"))]
            : throw IsNot("an array");
    }

    public int Number(int least = 0, int most = int.MaxValue) =>
        Value.ValueKind == JsonValueKind.Number
        && Value.TryGetInt32(out int number)
        && number >= least
        && number <= most
            ? number
            : throw IsNot(
                most == int.MaxValue ? $"a whole number from {least} on" : $"a whole number from {least} to {most}"
            );

    public bool Truth() =>
        Value.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? Value.GetBoolean()
            : throw IsNot("true or false");

    public string Text()
    {
        try
        {
            return Value.GetString() ?? throw IsNot("text");
        }
        catch (InvalidOperationException)
        {
            throw IsNot("text");
        }
    }

    public Rejection IsNot(string what) => new($"{(Path == "" ? "the certificate" : Path)} is not {what}");
}

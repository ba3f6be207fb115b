using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>The JSON that all reports share. Positions count from 1, and state indices from 0.</summary>
internal static class Json
{
    private const int Schema = 1;

    /// <summary>Writes one object on one line: the version of the schema, and then the given fields.</summary>
    public static void Write(TextWriter text, Action<Utf8JsonWriter> writeFields)
    {
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, options))
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Schema);
            writeFields(json);
            json.WriteEndObject();
        }

        text.WriteLine(Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, long? value)
    {
        if (value is null)
            json.WriteNull(name);
        else
            json.WriteNumber(name, value.Value);
    }

    public static void WriteBooleanOrNull(this Utf8JsonWriter json, string name, bool? value)
    {
        if (value is null)
            json.WriteNull(name);
        else
            json.WriteBoolean(name, value.Value);
    }

    public static void WriteStringOrNull(this Utf8JsonWriter json, string name, string value, bool applies)
    {
        if (applies)
            json.WriteString(name, value);
        else
            json.WriteNull(name);
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }

    /// <summary>Writes an array with the root first. A state is "S", "D", or an action with its two targets.</summary>
    public static void WriteStates(this Utf8JsonWriter json, string name, RegularThread? thread)
    {
        if (thread is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        for (int state = 0; state < thread.StateCount; state++)
            WriteState(json, thread, state);
        json.WriteEndArray();
    }

    /// <summary>Writes the field <c>states</c>, and <c>names</c> unless the states are only numbered.</summary>
    public static void WriteThread(this Utf8JsonWriter json, RegularThread thread, ThreadNames names)
    {
        json.WriteStates("states", thread);
        if (names != ThreadNames.Numbers)
            json.WriteStrings("names", thread.Vertices.Select(state => names[state]));
    }

    private static void WriteState(Utf8JsonWriter json, RegularThread thread, int state)
    {
        string? action = thread.Action(state);
        if (action is null)
        {
            json.WriteStringValue(thread.IsTerminated(state) ? "S" : "D");
            return;
        }

        json.WriteStartObject();
        json.WriteString("action", action);
        json.WriteNumber("true", thread.Next(state, true));
        json.WriteNumber("false", thread.Next(state, false));
        json.WriteEndObject();
    }
}

using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>The JSON that all commands share. Positions count from 1, and state indices from 0.</summary>
internal static class Json
{
    private const int Schema = 1;

    public static void Write(TextWriter text, Action<Utf8JsonWriter> fields)
    {
        using var bytes = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                bytes,
                new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            json.Object(null, () =>
            {
                json.WriteNumber("schema", Schema);
                fields(json);
            });
        }

        text.WriteLine(Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
    }

    extension(Utf8JsonWriter json)
    {
        public void Number(string name, long? value)
        {
            if (value is { } number)
                json.WriteNumber(name, number);
            else
                json.WriteNull(name);
        }

        public void Boolean(string name, bool? value)
        {
            if (value is { } truth)
                json.WriteBoolean(name, truth);
            else
                json.WriteNull(name);
        }

        /// <summary>Without a name it is an item of an array, and without fields it is null.</summary>
        public void Object(string? name, Action? fields) =>
            json.Composite(name, fields, json.WriteStartObject, json.WriteEndObject);

        public void List<T>(string? name, IEnumerable<T>? items, Action<T> write) =>
            json.Composite(
                name,
                items is null ? null : () => items.ToList().ForEach(write),
                json.WriteStartArray,
                json.WriteEndArray
            );

        public void States(string name, RegularThread? thread) => json.List(name, thread?.Vertices, s =>
            {
                if (thread?.Action(s) is not { } action)
                {
                    json.WriteStringValue(thread?.IsTerminated(s) == true ? "S" : "D");
                    return;
                }

                json.WriteStartObject();
                json.WriteString("action", action);
                json.WriteNumber("true", thread.Next(s, true));
                json.WriteNumber("false", thread.Next(s, false));
                json.WriteEndObject();
            });

        public void Claim(ClaimResult claim) => json.Object(null, () =>
            {
                Action? values =
                    claim.Case.Count == 0
                        ? null
                        : () => claim.Case.ToList().ForEach(entry => json.WriteString(entry.Key, entry.Value));
                json.WriteString("name", claim.Name);
                json.WriteString("verdict", ClaimWording.Word(claim.Verdict));
                json.WriteString("expected", claim.ExpectsRefuted ? "refuted" : "holds");
                json.WriteString("scope", claim.Scope);
                json.Object("counterexample", claim.Verdict == Verdict.Refuted ? values : null);
                json.Object("witness", claim.Verdict < Verdict.Refuted ? values : null);
                json.WriteString("reason", claim.Verdict == Verdict.Unknown ? claim.Reason : null);
                json.List("explanation", ClaimWording.Explanation(claim), json.WriteStringValue);
                json.WriteString("file", claim.File);
                json.WriteNumber("line", claim.Line);
            });

        private void Composite(string? name, Action? content, Action start, Action end)
        {
            if (name is not null)
                json.WritePropertyName(name);
            Array.ForEach<Action>(content is null ? [json.WriteNullValue] : [start, content, end], step => step());
        }
    }
}

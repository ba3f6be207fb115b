using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Inseq.Reports;

/// <summary>Users' text goes into XML and HTML only as the content of elements and attributes, which the writer escapes.</summary>
internal static class Markup
{
    /// <summary>Replaces what XML cannot hold, and what a terminal would obey.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    (Rune.IsControl(rune) && rune.Value is not ('\n' or '\t')) || rune.Value is 0xFFFE or 0xFFFF
                        ? Rune.ReplacementChar
                        : rune
                )
        );

    /// <summary>An element. Each name and value pair is an attribute, and is left out if its value is null.</summary>
    public static XElement Tag(XName name, params object?[] content) =>
        new(
            name,
            content.Select(item =>
                item switch
                {
                    System.Runtime.CompilerServices.ITuple { Length: 2 } pair when pair[0] is string key => pair[1]
                        is { } value
                        ? new XAttribute(key, value is double number ? Math.Round(number, 3) : Printable($"{value}"))
                        : null,
                    string text => Printable(text),
                    _ => item,
                }
            )
        );

    public static string Serialised(XElement root, bool indent)
    {
        var text = new StringBuilder();
        using (
            var writer = XmlWriter.Create(
                text,
                new XmlWriterSettings
                {
                    OmitXmlDeclaration = true,
                    Indent = indent,
                    NewLineChars = "\n",
                }
            )
        )
            root.WriteTo(writer);
        return text.Append('\n').ToString();
    }
}

using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Inseq.Reports;

/// <summary>
/// Builds XML and HTML. Users' text goes in only as the content of elements and attributes, which the writer escapes.
/// </summary>
internal static class Markup
{
    private const int Decimals = 3;

    /// <summary>The content is attributes, text, elements and sequences of elements. A null is left out.</summary>
    public static XElement Tag(XName name, params object?[] content)
    {
        var element = new XElement(name);
        foreach (object? item in content)
        {
            if (item is string text)
                element.Add(UserText.Printable(text));
            else
                element.Add(item);
        }

        return element;
    }

    public static XAttribute Attr(string name, string value) => new(name, UserText.Printable(value));

    public static XAttribute Attr(string name, double value) => new(name, Math.Round(value, Decimals));

    public static string Serialised(XElement root, bool indent)
    {
        var settings = new XmlWriterSettings
        {
            OmitXmlDeclaration = true,
            Indent = indent,
            NewLineChars = "\n",
        };
        var text = new StringBuilder();
        using (var writer = XmlWriter.Create(text, settings))
            root.WriteTo(writer);
        return text.Append('\n').ToString();
    }
}

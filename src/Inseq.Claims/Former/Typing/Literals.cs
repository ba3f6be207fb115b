using System.Text;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Text in braces, read by the reader of its notation.</summary>
internal static class Literals
{
    /// <summary>Without splices it is read at once, so that its errors come before anything runs.</summary>
    public static Typed Of(Source source, Expr.Literal literal, Typed[] splices)
    {
        (Sort Sort, Func<Scanner, object> Read) reader = literal.Notation switch
        {
            "code" => (Sort.Code, CodeNotation.Read),
            "pglb" => (Sort.Code, PgaNotation.ReadPglb),
            "pga" => (Sort.Pga, PgaNotation.Read),
            "thread" => (Sort.Thread, ThreadReader.Read),
            "layout" => (Sort.Layout, MapNotation.ReadLayout),
            "service" => (Sort.Service, Service.Read),
            "action" => (Sort.Action, scanner => ActionName.Checked(scanner.Source.Text)),
            _ => (Sort.Map, scanner => MapNotation.ReadMap(scanner, literal.Notation == "antimap")),
        };
        return splices.Length == 0
            ? Typed.Constant(reader.Sort, reader.Read(new Scanner(source, literal.Start, literal.End)))
            : new Typed(reader.Sort, frame =>
            {
                var text = new StringBuilder();
                int from = literal.Start;
                foreach ((Splice splice, Typed value) in literal.Splices.Zip(splices))
                {
                    object spliced = value.Evaluate(frame);
                    text.Append(source.Text, from, splice.Start - from)
                        .Append(
                            spliced is Interval number ? Interval.Of(number.Exact).ToString()
                            : literal.Notation == "action" ? (string)spliced
                            : ActionName.Spell((string)spliced)
                        );
                    from = splice.End;
                }

                try
                {
                    return reader.Read(
                        new Scanner(new Source(text.Append(source.Text, from, literal.End - from).ToString()))
                    );
                }
                catch (InputException e)
                {
                    throw new InputException($"{e.Cause}, once this reads {{{Tokens.OnOneLine(text.ToString())}}}");
                }
            });
    }
}

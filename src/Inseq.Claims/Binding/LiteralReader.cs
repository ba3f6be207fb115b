using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Makes the value of one literal from the values of its splices. Those reach the notation's reader as values and never
/// as text, so an action called a is no wildcard, and one called S is no thread.
/// </summary>
internal abstract class LiteralReader
{
    public abstract Sort Sort { get; }

    public abstract Passage Passage { get; }

    public static LiteralReader Of(LiteralSyntax syntax) =>
        syntax.Kind switch
        {
            LiteralKind.Code => new Typed<Code>(syntax, Sort.Code, literal => literal.ReadCode()),
            LiteralKind.Pglb => new Typed<Code>(syntax, Sort.Code, literal => literal.ReadPglb()),
            LiteralKind.Pga => new Typed<PgaTerm>(syntax, Sort.Pga, literal => literal.ReadPga()),
            LiteralKind.Thread => new Typed<RegularThread>(syntax, Sort.Thread, literal => literal.ReadThread()),
            LiteralKind.Map => new Typed<CodeMap>(syntax, Sort.Map, literal => literal.ReadMap()),
            LiteralKind.Antimap => new Typed<CodeMap>(syntax, Sort.Map, literal => literal.ReadAntimap()),
            LiteralKind.Layout => new Typed<Layout>(syntax, Sort.Layout, literal => literal.ReadLayout()),
            LiteralKind.Service => new Typed<Service>(syntax, Sort.Service, literal => literal.ReadService()),
            LiteralKind.Action => new Typed<string>(syntax, Sort.Action, literal => literal.ReadAction()),
            _ => throw new ArgumentOutOfRangeException(nameof(syntax)),
        };

    /// <summary>The literal's value, which rests on all that the splices rest on.</summary>
    public abstract Value Read(Value[] splices);

    /// <summary>
    /// A value for a splice whose own is not known, to see which actions the rest of the literal has.
    /// </summary>
    public static Value StandIn(Sort splice, string action) =>
        splice switch
        {
            Sort<string> => Computed.Value(action),
            Sort<Code> => Computed.Value(new Code([Instruction.Terminate])),
            Sort<RegularThread> => Computed.Value(RegularThread.S),
            _ => Computed.Number(1),
        };

    private static SplicedValue Spliced(Value value) =>
        value switch
        {
            Value<Interval> number => new SplicedValue.Number(number.Content.Exact),
            Value<Code> code => new SplicedValue.Piece(code.Content),
            Value<RegularThread> thread => new SplicedValue.Thread(thread.Content),
            _ => new SplicedValue.Action(value.As<string>().Content),
        };

    private sealed class Typed<T>(LiteralSyntax syntax, Sort<T> sort, Func<Literal, T> read) : LiteralReader
        where T : class
    {
        public override Sort Sort => sort;

        public override Passage Passage => new(syntax.Place.Source, syntax.Start, syntax.End);

        public override Value Read(Value[] splices)
        {
            Support support = Support.Computed;
            var holes = new Splice[splices.Length];
            for (int i = 0; i < splices.Length; i++)
            {
                holes[i] = new Splice(syntax.Splices[i].Start, syntax.Splices[i].End, Spliced(splices[i]));
                support = support.Join(splices[i].Support);
            }

            try
            {
                return new Value<T>(read(new Literal(syntax.Place.Source, syntax.Start, syntax.End, holes)), support);
            }
            catch (InputException error) when (splices.Length > 0)
            {
                string values = string.Join(", ", syntax.Splices.Zip(splices, Describe).Distinct());
                throw new InputException($"{error.Cause}, where {values}", error.Location);
            }
        }

        private string Describe(SpliceSyntax splice, Value value)
        {
            string text = Tokens.OnOneLine(syntax.Place.Source.Text[splice.Start..splice.End]);
            return $"{text} is {ValueText.Brief(value)}";
        }
    }
}

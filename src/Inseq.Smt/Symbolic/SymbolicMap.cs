using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>A map that can be applied to symbolic code and, if it is TEC, to a symbolic thread.</summary>
[Experimental(Plumbing.Id)]
public abstract class SymbolicMap
{
    /// <summary>Z3 gets a case for each instruction of each image.</summary>
    private const int WidthLimit = 30;

    private protected SymbolicMap() { }

    private static IntTerm P => IntFunction.Parameter;

    /// <summary>A map that is known in full.</summary>
    public static SymbolicMap Of(CodeMap map) => new Known(map);

    /// <summary>The automorphism of a structural bijection that is known in full.</summary>
    public static SymbolicMap Of(StructuralBijection bijection, Theory theory)
    {
        (IntTerm, BoolTerm) Image(IntTerm action)
        {
            IntTerm image = action;
            IntTerm flipped = bijection.FlipsOthers ? 1 : 0;
            foreach (string name in bijection.NamedActions)
            {
                BoolTerm isIt = action.EqualTo(theory.Action(name));
                image = IntTerm.If(isIt, theory.Action(bijection.Image(name).Action), image);
                flipped = IntTerm.If(isIt, bijection.Image(name).Flipped ? 1 : 0, flipped);
            }
            return (image, flipped.EqualTo(1));
        }

        return new Relabelling(Image);
    }

    /// <summary>swap_(a,b).</summary>
    public static SymbolicMap Swap(IntTerm a, IntTerm b) =>
        new Relabelling(action =>
            (IntTerm.If(action.EqualTo(a), b, IntTerm.If(action.EqualTo(b), a, action)), BoolTerm.Of(false))
        );

    /// <summary>flip_a.</summary>
    public static SymbolicMap Flip(IntTerm a) => new Relabelling(action => (action, action.EqualTo(a)));

    /// <summary>Any renaming of the actions with any flips. That it is one to one is not used.</summary>
    public static SymbolicMap Unknown(Theory theory)
    {
        IntFunction image = theory.NewFunction("image");
        IntFunction flipped = theory.NewFunction("flipped");
        return new Relabelling(action => (image[action], flipped[action].EqualTo(1)));
    }

    /// <summary>The code that a layout makes of a thread without jumps, whose states keep their order.</summary>
    /// <exception cref="UndecidedException">The layout is too wide.</exception>
    public static SymbolicCode Apply(Layout layout, SymbolicThread thread)
    {
        int width = WithinLimit(layout.Acting.Count);
        IntTerm number = (P - 1).DividedBy(width) + 1;
        SymbolicState state = thread[number];
        IntTerm[] distances = [state.OnTrue - number, state.OnFalse - number];

        SymbolicInstruction CellOf(IEnumerable<Template> block) =>
            InBlock(block.Select(template => Cell.Of(template, state.Action, distances, thread.Theory)));

        var ending = SymbolicInstruction.If(
            state.Does(Deed.Terminates),
            CellOf(layout.Terminated),
            CellOf(layout.Deadlock)
        );
        var atP = SymbolicInstruction.If(state.Does(Deed.Acts), CellOf(layout.Acting), ending);
        Landmarks landmarks = thread.Landmarks.InBlocks(width, mirrored: false, thread.Size);
        return new SymbolicCode(thread.Theory, width * thread.Size, atP, landmarks);
    }

    /// <summary>This map after the other.</summary>
    /// <remarks>Two known maps become one, whose blocks then have shortcuts.</remarks>
    public SymbolicMap After(SymbolicMap inner)
    {
        if (this is not Known first || inner is not Known second)
            return new Composite(this, inner);

        WithinLimit(BlockLaws.ConstantWidth(first.Map) * BlockLaws.ConstantWidth(second.Map));
        return new Known(first.Map.After(second.Map));
    }

    /// <summary>The image of code.</summary>
    /// <exception cref="UndecidedException">
    /// The images of the instructions differ in length, or are very long.
    /// </exception>
    public abstract SymbolicCode Apply(SymbolicCode code);

    /// <summary>The image under the map's structural bijection.</summary>
    /// <exception cref="UndecidedException">It is not known to have one.</exception>
    public abstract SymbolicThread Apply(SymbolicThread thread);

    private static int WithinLimit(int width)
    {
        if (width > WidthLimit)
            throw new UndecidedException(Limits.Exceeded("the length of an instruction's image in a law", WidthLimit));
        return width;
    }

    /// <summary>The instruction at position p, in a row of blocks of which this is the one around p.</summary>
    private static SymbolicInstruction InBlock(IEnumerable<Cell> block)
    {
        Cell[] cells = [.. block];
        return Cell.InRow(cells, (P - 1).Modulo(cells.Length));
    }

    private sealed class Known(CodeMap map) : SymbolicMap
    {
        public CodeMap Map => map;

        public override SymbolicCode Apply(SymbolicCode code)
        {
            int width = WithinLimit(BlockLaws.ConstantWidth(map));
            Theory theory = code.Theory;
            IntTerm block = width == 1 ? P - 1 : (P - 1).DividedBy(width);
            SymbolicInstruction source = code[map.IsAnti ? code.Length - block : block + 1];

            SymbolicInstruction GeneralImage(InstructionKind kind) =>
                InBlock(map.General(kind).Select(cell => Cell.Of(cell, source.Action, [source.Counter], theory)));

            var atP = SymbolicInstruction.Among([.. InstructionKinds.All.Select(GeneralImage)], source.Kind);
            foreach ((Instruction special, Code image) in map.Special)
            {
                SymbolicInstruction cell = InBlock(image.Instructions.Select(each => Cell.Of(each, theory)));
                atP = SymbolicInstruction.If(
                    source.SameAs(Cell.InRow([Cell.Of(special, theory)], index: 0)),
                    cell,
                    atP
                );
            }

            Landmarks landmarks = code.Landmarks.InBlocks(width, map.IsAnti, code.Length);
            return new SymbolicCode(theory, width * code.Length, atP, landmarks)
            {
                KnownLength = width * code.KnownLength,
            };
        }

        public override SymbolicThread Apply(SymbolicThread thread)
        {
            StructuralBijection bijection = StructuralBijection.Of(map)
                ?? throw new UndecidedException("this map has no bijection on threads");
            return Of(bijection, thread.Theory).Apply(thread);
        }
    }

    /// <summary>Renames each action, and exchanges the replies of some.</summary>
    private sealed class Relabelling(Func<IntTerm, (IntTerm Action, BoolTerm Flipped)> imageOf) : SymbolicMap
    {
        public override SymbolicCode Apply(SymbolicCode code)
        {
            SymbolicInstruction source = code[P];
            (IntTerm action, BoolTerm flipped) = imageOf(source.Action);
            (IntTerm, IntTerm)[] flips =
            [
                .. InstructionKinds.Acting.Select(kind => ((IntTerm)(int)kind, (IntTerm)(int)kind.Flipped)),
            ];
            IntTerm kind = IntTerm.If(flipped, IntTerm.Cases(source.Kind, flips, otherwise: source.Kind), source.Kind);
            IntTerm Onward(bool reply) => IntTerm.If(flipped, source.Onward(!reply), source.Onward(reply));

            var atP = new SymbolicInstruction(kind, action, source.Counter)
            {
                Shortcut = (Onward(true), Onward(false)),
            };
            return new SymbolicCode(code.Theory, code.Length, atP, code.Landmarks) { KnownLength = code.KnownLength };
        }

        public override SymbolicThread Apply(SymbolicThread thread)
        {
            SymbolicState source = thread[P];
            (IntTerm action, BoolTerm flipped) = imageOf(source.Action);
            IntTerm Next(bool reply) => IntTerm.If(flipped, source.Next(!reply), source.Next(reply));

            var atP = new SymbolicState(source.Deed, action, Next(true), Next(false));
            return new SymbolicThread(thread.Theory, thread.Size, thread.Start, atP, thread.Landmarks);
        }
    }

    private sealed class Composite(SymbolicMap outer, SymbolicMap inner) : SymbolicMap
    {
        public override SymbolicCode Apply(SymbolicCode code) => outer.Apply(inner.Apply(code));

        public override SymbolicThread Apply(SymbolicThread thread) => outer.Apply(inner.Apply(thread));
    }
}

using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// A program seen as a word over the states of its thread. The word starts with the root, and holds for each acting
/// state s a window: s followed, in either direction, by its successors in either order. That s is the instruction,
/// S and D are ! and #, and every other letter is a jump.
/// </summary>
internal static class Word
{
    /// <summary>The program of a word. Letters outside the windows that it uses are left out.</summary>
    public static Code ToProgram(RegularThread thread, IReadOnlyList<int> word)
    {
        var homes = new (int Index, InstructionKind Kind)[thread.StateCount];
        var used = new bool[word.Count];
        used[0] = true;
        for (int i = 0; i < word.Count; i++)
        {
            if (thread.Acts(word[i]) && !homes[word[i]].Kind.Acts && WindowAt(thread, word, i) is { } kind)
            {
                homes[word[i]] = (i, kind);
                used[i] = used[i + kind.Offset(true)] = used[i + kind.Offset(false)] = true;
            }
        }

        var position = new int[word.Count];
        for (int i = 1; i < word.Count; i++)
            position[i] = position[i - 1] + (used[i] ? 1 : 0);

        Instruction At(int i) =>
            thread.Action(word[i]) switch
            {
                null => thread.IsTerminated(word[i]) ? Instruction.Terminate : Instruction.Abort,
                var action when homes[word[i]] is { Kind.Acts: true } home && home.Index == i => Instruction.Acting(
                    home.Kind,
                    action
                ),
                _ => Instruction.Jump(position[homes[word[i]].Index] - position[i]),
            };
        return new Code(Enumerable.Range(0, word.Count).Where(i => used[i]).Select(At));
    }

    private static InstructionKind? WindowAt(RegularThread thread, IReadOnlyList<int> word, int i)
    {
        bool Holds(int offset, bool reply) =>
            i + offset >= 0 && i + offset < word.Count && word[i + offset] == thread.Next(word[i], reply);

        for (var kind = InstructionKind.ForwardBasic; kind.Acts; kind++)
        {
            if (Holds(kind.Offset(true), true) && Holds(kind.Offset(false), false))
                return kind;
        }

        return null;
    }
}

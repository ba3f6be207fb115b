namespace Inseq.Core;

/// <summary>
/// Thread extraction (Section 4) in linear time. Each chain of jumps is followed once, and its end is then
/// remembered at every link. <see cref="PlainSemantics"/> is the reference.
/// </summary>
internal static class Extraction
{
    private const int Unseen = 0,
        OnChain = -1;

    public static RegularThread From(Code code, int start)
    {
        var builder = new ThreadBuilder();
        var stateAt = new int[code.Length + 1]; // one more than the state, so that 0 is Unseen
        var chain = new List<int>();
        int deadlock = -1;

        int StateAt(int position)
        {
            while (code.Has(position) && stateAt[position] == Unseen && code[position].IsJump)
            {
                stateAt[position] = OnChain;
                chain.Add(position);
                position += code[position].Offset(true);
            }

            int state;
            if (!code.Has(position) || stateAt[position] == OnChain)
                state = deadlock >= 0 ? deadlock : deadlock = builder.Add();
            else if (stateAt[position] == Unseen)
                state = (stateAt[position] = builder.Add(position) + 1) - 1;
            else
                state = stateAt[position] - 1;

            foreach (int link in chain)
                stateAt[link] = state + 1;
            chain.Clear();
            return state;
        }

        int root = StateAt(start);
        for (int state = 0; state < builder.Count; state++)
        {
            int j = builder.Position(state);
            Instruction instruction = code.Has(j) ? code[j] : Instruction.Abort;
            if (instruction.Acts)
                builder.SetAction(
                    state,
                    instruction.Action,
                    StateAt(j + instruction.Offset(true)),
                    StateAt(j + instruction.Offset(false))
                );
            else if (instruction.Kind == InstructionKind.Terminate)
                builder.SetTerminated(state);
        }
        return builder.Build(root);
    }
}

namespace Inseq.Core;

/// <summary>The right-hand side of one equation of a linear specification: S, D, or P ⊴ a ⊵ Q.</summary>
/// <param name="Label">S, D or an action, numbered like <see cref="RegularThread.Labels"/>.</param>
/// <param name="OnTrue">The number of P. It means nothing for S and D.</param>
/// <param name="OnFalse">The number of Q, likewise.</param>
internal readonly record struct LinearEquation(int Label, int OnTrue, int OnFalse)
{
    public bool Acts => Label >= RegularThread.FirstActionLabel;

    /// <summary>The index of the action, if the equation has one.</summary>
    public int ActionIndex => Label - RegularThread.FirstActionLabel;
}

using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests.Generated;

/// <summary>Weighted alternatives. Only the one that is chosen is built, so generators can be recursive.</summary>
internal sealed class Choices
{
    private readonly List<(int Weight, Gen<Func<Gen<Expr>>> Make)> alternatives = [];

    public void Add(int weight, Func<Gen<Expr>> make)
    {
        if (weight > 0)
            alternatives.Add((weight, Gen.Constant(make)));
    }

    public void Add(int weight, Expr expr) => Add(weight, () => Gen.Constant(expr));

    public Gen<Expr> Choose() => Gen.Frequency(alternatives).SelectMany(make => make());
}

namespace Inseq.Core;

/// <summary>
/// Reads a jump's counter in a clause, such as <c>3k</c> or <c>(3*t - 1)</c>, and multiplies it out.
/// <code>
/// product = factor { "*" factor | variable }
/// factor  = variable | number | "(" sum ")"
/// sum     = [ product ] { ("+" | "-") product }      the first product is left out only before "-"
/// </code>
/// </summary>
internal sealed class CounterReader(Scanner scanner, string[] variables)
{
    private static readonly Linear[] Units = [new(0, First: 1), new(0, Second: 1)];

    public bool SeesVariable => variables.Any(scanner.Sees);

    public Linear ReadProduct()
    {
        Linear product = ReadFactor();
        while (scanner.Accept('*') || SeesVariable)
        {
            int start = scanner.Here;
            Linear factor = ReadFactor();
            if (product.IsConstant)
                product = product.Constant * factor;
            else if (factor.IsConstant)
                product = factor.Constant * product;
            else
                throw scanner.Source.Error(start, "a counter must be linear, so two variables cannot be multiplied");
        }
        return product;
    }

    private Linear ReadFactor()
    {
        for (int i = 0; i < variables.Length; i++)
        {
            if (scanner.AcceptWord(variables[i]))
                return Units[i];
        }
        if (scanner.Accept('('))
            return scanner.Bracketed(ReadSum);
        if (scanner.SeesNumber)
            return new Linear(scanner.SignedNumber("a jump's counter", Limits.Counter));
        throw scanner.Expected(string.Join(" or ", variables.Prepend("a number")));
    }

    private Linear ReadSum()
    {
        var sum = new Linear(0);
        if (scanner.Next != '-')
            sum = ReadProduct();
        while (true)
        {
            if (scanner.Accept('+'))
                sum += ReadProduct();
            else if (scanner.Accept('-'))
                sum += -1 * ReadProduct();
            else
                return sum;
        }
    }
}

namespace Inseq.Kernel;

/// <summary>The certificate is wrong. Every check either throws this or has succeeded.</summary>
internal sealed class Rejection(string reason) : Exception(reason)
{
    public static Rejection OutOfRange(string path, int least, int most)
    {
        if (most == int.MaxValue)
            return new Rejection($"{path} is not a whole number from {least} on");
        return new Rejection($"{path} is not a whole number from {least} to {most}");
    }
}

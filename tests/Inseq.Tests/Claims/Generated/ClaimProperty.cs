using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests.Generated;

/// <summary>Checks a property of generated files, from a fixed seed, and reports a smallest file that fails.</summary>
internal static class ClaimProperty
{
    /// <summary>
    /// How many claims are compared with the reference; the other properties take shares of that. For a long run, set
    /// the environment variable INSEQ_CLAIMS. INSEQ_CLAIMS_SEED chooses other claims.
    /// </summary>
    public static int ClaimCount { get; } = Setting("INSEQ_CLAIMS", 10_000);

    private static ulong Seed => (ulong)Setting("INSEQ_CLAIMS_SEED", 1) << 32;

    /// <summary>The first files of a generator that are not too costly, with what the reference says of them.</summary>
    public static IEnumerable<Trial> Trials(Gen<ClaimFile> files, int count) =>
        Endlessly(files).Select(Trial.Of).OfType<Trial>().Take(count);

    /// <summary>The function says what is wrong with a trial, or gives null.</summary>
    public static void Check(Gen<ClaimFile> files, int count, Func<Trial, string> findFault)
    {
        foreach ((int index, Trial trial) in Trials(files, count).Index())
        {
            if (FaultOf(trial, findFault) is null)
                continue;
            Trial smallest = Shrink(trial, findFault);
            string fault = FaultOf(smallest, findFault);
            Assert.Fail($"Claim {index + 1}: {fault}\n\n{smallest.File}\nshrunk from\n\n{trial.File}");
        }
    }

    private static IEnumerable<ClaimFile> Endlessly(Gen<ClaimFile> files)
    {
        const int BatchSize = 100;
        for (ulong batch = 0; ; batch++)
        {
            foreach (ClaimFile file in files.Sample(BatchSize, new Rnd(Seed + batch), size: 1))
                yield return file;
        }
    }

    private static Trial Shrink(Trial trial, Func<Trial, string> findFault)
    {
        IEnumerable<Trial> candidates = Shrinker.Smaller(trial.File).Select(Trial.Of).OfType<Trial>();
        Trial smaller = candidates.FirstOrDefault(candidate => FaultOf(candidate, findFault) is not null);
        if (smaller is null)
            return trial;
        return Shrink(smaller, findFault);
    }

    private static string FaultOf(Trial trial, Func<Trial, string> findFault)
    {
        try
        {
            return findFault(trial);
        }
        catch (TooCostlyException)
        {
            return null;
        }
        catch (Exception e)
        {
            return e.ToString();
        }
    }

    private static int Setting(string variable, int byDefault)
    {
        string text = Environment.GetEnvironmentVariable(variable);
        if (text is null)
            return byDefault;
        return int.Parse(text, CultureInfo.InvariantCulture);
    }
}

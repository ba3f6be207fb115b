using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class VisitedSetTests
{
    [TestCase(1)]
    [TestCase(3)]
    public void A_table_numbers_states_as_a_dictionary_does(int width)
    {
        var random = new Random(width);
        var table = new StateTable(width, SearchCases.NewMeter());
        var numbers = new Dictionary<ulong, int>();
        ulong[] StateOf(ulong value) => [.. new ulong[width - 1], value << 40];

        for (int i = 0; i < 60_000; i++)
        {
            ulong value = (ulong)random.Next(50_000);
            table.Prefetch(StateOf(value));
            Assert.That(table.Find(StateOf(value)) is null == numbers.TryAdd(value, numbers.Count));
            Assert.That(table.Add(StateOf(value)) == numbers[value]);
        }
        Assert.That(table.Count, Is.EqualTo(numbers.Count));
        Assert.That(numbers.All(pair => table[pair.Value].SequenceEqual(StateOf(pair.Key))));
    }

    [Test]
    public void A_table_tells_apart_states_with_the_same_hash()
    {
        ulong[] first = [1, PackedState.Hash(1)];
        ulong[] second = [2, PackedState.Hash(2)];
        Assert.That(PackedState.Hash(first), Is.EqualTo(PackedState.Hash(second)));

        var table = new StateTable(width: 2, SearchCases.NewMeter());
        int[] numbers = [table.Add(first), table.Add(second), table.Add(first), table.Add(second)];
        Assert.That(string.Join(' ', numbers), Is.EqualTo("0 1 0 1"));
    }

    [Test]
    public void Growing_sets_of_keys_agree_with_a_hash_set()
    {
        var random = new Random(3);
        var narrow = new KeySet<uint>(SearchCases.NewMeter());
        var wide = new KeySet<ulong>(SearchCases.NewMeter());
        var plain = new HashSet<uint>();
        for (int i = 0; i < 60_000; i++)
        {
            uint key = i % 1000 == 999 ? 0 : (uint)random.Next(30_000);
            ulong highKey = (ulong)key << 40;
            bool isNew = plain.Add(key);
            Assert.That(narrow.Add(key, KeySet<uint>.HashOf(key)) == isNew);
            Assert.That(wide.Add(highKey, KeySet<ulong>.HashOf(highKey)) == isNew);
        }
    }

    [Test]
    public void Keys_that_crowd_into_one_page_are_all_kept()
    {
        IEnumerable<uint> all = Enumerable.Range(1, 40_000).Select(key => (uint)key);
        uint[] crowd = [.. all.Where(key => KeySet<uint>.HashOf(key) >> 61 == 0)];
        var set = new KeySet<uint>(SearchCases.NewMeter());
        Assert.That(crowd.Count(key => set.Add(key, KeySet<uint>.HashOf(key))), Is.EqualTo(crowd.Length));
        Assert.That(crowd.Count(key => set.Add(key, KeySet<uint>.HashOf(key))), Is.Zero);
    }

    [Test]
    public void States_that_differ_only_in_their_highest_bits_are_told_apart([Values(42, 43, 64)] int bits)
    {
        var system = new PackedSystem(LargeSystems.Padded(LargeSystems.Rings(2), bits - 1));
        Assert.That(system.Bits, Is.EqualTo(bits));

        VisitedSet set = VisitedSet.For(system, SearchCases.NewMeter());
        ulong[] states = [.. Enumerable.Range(0, 1 << 12).Select(high => (ulong)high << (bits - 12))];
        Assert.That(set.KeepNew([.. states, .. states]), Is.EqualTo(states.Length));
    }
}

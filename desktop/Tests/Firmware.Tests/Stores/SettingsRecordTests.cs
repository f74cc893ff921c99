using CsCheck;
using LcdFirmware.Display;
using LcdFirmware.Simulator;

namespace LcdFirmware.Firmware.Tests.Stores;

public sealed class SettingsRecordTests : IDisposable
{
    // Version 1 with the values 1, 2, 3. The CRC is from Python's binascii.crc_hqx.
    private const string Sample = "010301020341B0";

    private static readonly byte[] Defaults = [7, 8, 9];

    private readonly Board _board = new();

    [Theory]
    [InlineData("")]
    [InlineData("0000000000000000")]
    [InlineData("FFFFFFFFFFFFFFFF")]
    public void BlankStorageGivesTheDefaultsSilently(string hex)
    {
        AssertLoads(MemoryStorage.Holding(hex), SettingsStatus.Blank, Defaults);
        Assert.Empty(_board.DebugOutput);
    }

    [Fact]
    public void EveryFlippedBitAndEveryTruncationIsReportedAsDamage()
    {
        byte[] sample = Convert.FromHexString(Sample + "0000");
        IEnumerable<byte[]> flipped = Enumerable.Range(0, 7 * 8).Select(bit => sample.Select((value, i) => (byte)(i == bit / 8 ? value ^ (1 << (bit % 8)) : value)).ToArray());
        foreach (byte[] damaged in flipped.Concat(Enumerable.Range(1, 6).Select(length => sample[..length])))
        {
            _board.DebugOutput.Clear();
            AssertLoads(MemoryStorage.Holding(Convert.ToHexString(damaged)), SettingsStatus.Damaged, Defaults);
            Assert.Contains("Settings: the copy in slot 0 is damaged.", _board.DebugOutput);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void OneBadCopyLosesNothing(int slot)
    {
        MemoryStorage storage = MemoryStorage.Holding(Sample);
        storage.Slots[slot]![2] ^= 1;
        AssertLoads(storage, SettingsStatus.Stored, [1, 2, 3]);

        storage.Fails = failing => failing == slot;
        AssertLoads(storage, SettingsStatus.Stored, [1, 2, 3]);
    }

    // A flipped bit changes both bytes of the remainder, so it cannot show that both are checked.
    [Fact]
    public void OnlyOneOfAllChecksumsPasses() =>
        Assert.Equal(
            [0x41B0],
            Enumerable.Range(0, 0x10000).Where(crc => new SettingsRecord(MemoryStorage.Holding($"{Sample[..^4]}{crc:X4}"), 1, Defaults).Status == SettingsStatus.Stored));

    [Theory]
    [InlineData(0, "010301020341B1")]
    [InlineData(1, "010301020341B1")]
    [InlineData(0, "")]
    [InlineData(1, "0103")]
    [InlineData(1, "0204000102036D67")]
    public void ADamagedMissingOrOutdatedCopyIsRestored(int slot, string hex)
    {
        MemoryStorage storage = MemoryStorage.Holding(Sample);
        storage.Slots[slot] = Convert.FromHexString(hex);
        AssertLoads(storage, SettingsStatus.Stored, [1, 2, 3]);

        Assert.Equal([Sample, Sample], storage.Hex);
        Assert.Equal(1, storage.Writes);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ACopyThatCannotBeReadIsNotTakenForDamagedOrBlank(int slot)
    {
        MemoryStorage storage = MemoryStorage.Holding(Sample);
        storage.ReadFails = failing => failing == slot;
        AssertLoads(storage, SettingsStatus.Stored, [1, 2, 3]);

        storage.Slots[slot ^ 1] = null;
        Assert.False(Save(AssertLoads(storage, SettingsStatus.StorageFailed, Defaults), 4, 5, 6));
        Assert.Equal(0, storage.Writes);
    }

    [Fact]
    public void AChangeAfterAFailedReadJoinsTheStoredValues()
    {
        var storage = new MemoryStorage();
        Save(new SettingsRecord(storage, 1, [1, 1, 1]), 50, 60, 70);
        storage.ReadFails = _ => true;
        var record = new SettingsRecord(storage, 1, [1, 1, 1]);
        record.Values[2] = 9;
        Assert.False(record.Save());

        storage.ReadFails = null;
        Assert.True(record.Save());
        Assert.Equal([50, 60, 9], record.Values);
        AssertLoads(storage, SettingsStatus.Stored, [50, 60, 9]);
    }

    [Fact]
    public void AStorageThatOnlyLookedBlankLosesNothing()
    {
        var storage = new MemoryStorage();
        SettingsRecord record = AssertLoads(storage, SettingsStatus.Blank, Defaults);
        MemoryStorage.Holding(Sample).Slots.CopyTo(storage.Slots, 0);
        Save(record, 4);
        AssertLoads(storage, SettingsStatus.Stored, [4, 2, 3]);
    }

    [Theory]
    [InlineData("00FF00FF")]
    [InlineData("0003010203EBE1")] // Version 0, with the right CRC.
    public void AnythingElseBesideABlankSlotIsDamage(string hex) =>
        AssertLoads(new MemoryStorage { Slots = { [1] = Convert.FromHexString(hex) } }, SettingsStatus.Damaged, Defaults);

    [Fact]
    public void AnOlderRecordThatIsFoundTooLateToConvertIsKept()
    {
        MemoryStorage storage = MemoryStorage.Holding(Sample);
        storage.ReadFails = _ => true;
        var record = new SettingsRecord(storage, 2, Defaults);
        storage.ReadFails = null;

        Assert.False(Save(record, 4));
        Assert.False(record.Save());
        Assert.Equal([Sample, Sample], storage.Hex);
    }

    [Fact]
    public void AHalfDoneFirstSaveDoesNotComeBackIntoTheValues()
    {
        var storage = new MemoryStorage { Fails = slot => slot == 1, ReadFails = _ => false };
        var record = new SettingsRecord(storage, 1, Defaults);
        Assert.False(Save(record, 1, 2, 3));
        storage.Fails = _ => false;

        Assert.True(Save(record, Defaults));
        AssertLoads(storage, SettingsStatus.Stored, Defaults);
    }

    [Fact]
    public void SavingTheDefaultsReplacesADamagedRecord()
    {
        MemoryStorage storage = MemoryStorage.Holding("0103010203FFFF");

        Assert.True(new SettingsRecord(storage, 1, Defaults).Save());
        AssertLoads(storage, SettingsStatus.Stored, Defaults);
    }

    [Fact]
    public void ANewerRecordIsKeptUntilAValueChanges()
    {
        var storage = new MemoryStorage();
        Save(new SettingsRecord(storage, 2, Defaults), 1, 2, 3);
        SettingsRecord older = AssertLoads(storage, SettingsStatus.Newer, Defaults);
        older.Save();
        Assert.Equal([1, 2, 3], new SettingsRecord(storage, 2, Defaults).Values);

        Save(older, 4, 5, 6);
        AssertLoads(storage, SettingsStatus.Stored, [4, 5, 6]);
    }

    [Theory]
    [InlineData("0204000102036D67", false)]
    [InlineData(Sample, true)]
    public void AResetReplacesARecordThatCouldNotBeUsed(string stored, bool readFails)
    {
        MemoryStorage storage = MemoryStorage.Holding(stored);
        storage.Fails = _ => readFails;
        var record = new SettingsRecord(storage, 1, Defaults);
        storage.Fails = _ => false;
        record.Reset();
        record.Save();

        AssertLoads(storage, SettingsStatus.Stored, Defaults);
    }

    [Fact]
    public void AnOlderRecordLoadsForConversionAndIsSavedAsTheNewVersion()
    {
        MemoryStorage storage = MemoryStorage.Holding(Sample);
        var record = new SettingsRecord(storage, 2, Defaults);
        Assert.Equal(1, record.LoadedVersion);
        Assert.Equal([1, 2, 3], record.Values);

        record.Save();
        Assert.Equal(2, new SettingsRecord(storage, 2, Defaults).LoadedVersion);
    }

    [Fact]
    public void AnEarlierReleaseReadsTheSettingsThatItKnows() =>
        Assert.Equal([1, 2], new SettingsRecord(MemoryStorage.Holding(Sample), 1, [0, 0]).Values);

    [Fact]
    public void OnlyAChangeIsWritten()
    {
        var storage = new MemoryStorage();
        var record = new SettingsRecord(storage, 1, Defaults);
        Save(record, 1, 2, 3);
        Save(record, 1, 2, 3);
        Assert.Equal(2, storage.Writes);

        record.Reset();
        record.Save();
        Assert.Equal(4, storage.Writes);
        AssertLoads(storage, SettingsStatus.Stored, Defaults);
    }

    [Fact]
    public void StorageThatThrowsIsReportedAndTriedAgain()
    {
        var storage = new MemoryStorage { Fails = _ => true };
        SettingsRecord record = AssertLoads(storage, SettingsStatus.StorageFailed, Defaults);

        Assert.False(Save(record, 1, 2, 3));
        Assert.Equal([1, 2, 3], record.Values);
        Assert.Contains(_board.DebugOutput, line => line.EndsWith("could not be read: The drive is gone.", StringComparison.Ordinal));

        storage.ReadFails = _ => false;
        Assert.False(record.Save());
        Assert.Equal(SettingsStatus.StorageFailed, record.Status);
        Assert.Contains(_board.DebugOutput, line => line.EndsWith("could not be written: The drive is full.", StringComparison.Ordinal));

        storage.Fails = _ => false;
        Assert.True(record.Save());
        AssertLoads(storage, SettingsStatus.Stored, [1, 2, 3]);
    }

    [Fact]
    public void NoRunOfFailedSavesDestroysTheLastGoodCopy() =>
        Gen.Select(Gen.Byte.Array[3], Gen.Int[-1, 1], Gen.Bool).Array[1, 12].SampleSeeded(
            500,
            saves =>
            {
                using var board = new Board();
                MemoryStorage storage = MemoryStorage.Holding(Sample);
                var record = new SettingsRecord(storage, 1, Defaults);
                byte[] before = [1, 2, 3];
                foreach ((byte[] values, int failingSlot, bool reboots) in saves)
                {
                    storage.Fails = slot => slot == failingSlot;
                    bool saved = Save(record, values);
                    storage.Fails = _ => false;

                    // Loading mends the storage, so without a reboot it looks at a copy.
                    var loaded = new SettingsRecord(reboots ? storage : new MemoryStorage { Slots = { [0] = storage.Slots[0], [1] = storage.Slots[1] } }, 1, Defaults);
                    Assert.Contains(loaded.Values, saved ? [values] : new[] { before, values });
                    before = [.. loaded.Values];
                    record = reboots ? loaded : record;
                }
            });

    [Theory]
    [InlineData(0, 1, "Version 0 is out of range: use 1 to 255.")]
    [InlineData(1, 256, "Number of defaults 256 is out of range: use 1 to 255.")]
    public void BadArgumentsAreNamed(int version, int count, string message) =>
        Assert.Equal(message, Assert.Throws<ArgumentException>(() => new SettingsRecord(null, version, new byte[count])).Message);

    public void Dispose() => _board.Dispose();

    private static bool Save(SettingsRecord record, params byte[] values)
    {
        values.CopyTo(record.Values, 0);
        return record.Save();
    }

    private static SettingsRecord AssertLoads(MemoryStorage storage, SettingsStatus status, byte[] values)
    {
        var record = new SettingsRecord(storage, 1, Defaults);
        Assert.Equal(status, record.Status);
        Assert.Equal(values, record.Values);
        return record;
    }
}

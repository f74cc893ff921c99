using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.CharacterService;

/// <summary>On a board any call can run out of memory, also between two edges of a byte.</summary>
public class InterruptedTransferTests
{
    private static readonly string[] Texts = ["ąćęłńśżő", "čěřšůž ą"];

    [Theory]
    [InlineData("esp32", 4, false)]
    [InlineData("esp32", 4, true)]
    [InlineData("stm32", 8, true)]
    public void AfterAnExceptionAtAnyEdgeTheNextFlushMakesTheGlassRight(string board, int bus, bool read)
    {
        using var bench = new Bench(BoardProfile.Named(board));
        AttachedCharacterModule module = bench.Attach(Modules.Generic(8, 2), bus, read);
        CharacterDisplay lcd = module.Unthreaded();
        var edges = new FailingEdges(module.Socket.Lines.Select(line => line.Wire));
        lcd.SetCursor(2, 1, CursorStyle.Blink);
        lcd.Step(0);
        long now = 0;
        for (int count = 1, turn = 0; turn == 0 || edges.Left <= 0; count += count < 60 ? 1 : 23, turn++)
        {
            // A frame and a whole round of healing.
            edges.Left = count;
            lcd.WriteLine(0, Texts[turn % 2]);
            lcd.Step(now += 3000);
            int left = edges.Left;
            edges.Left = 0;

            Assert.True(lcd.TryFlush());
            module.AssertShows(Texts[turn % 2]);
            Assert.Equal((2, 1), module.Glass.Cursor);
            edges.Left = left;
        }

        Assert.InRange(lcd.FaultCount, 80, 1000);
        Assert.DoesNotContain(bench.Violations, violation => violation.Rule is Rule.BusContention or Rule.AddressHold);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ASegmentFrameThatIsCutShortHarmsNeitherItsOwnGlassNorOneOnTheSameLines(bool read)
    {
        using var bench = new Bench();
        AttachedSegmentModule[] glasses = [.. new[] { 18, 19 }.Select(cs => bench.Attach(Modules.Gdm076, new SegmentPins(cs, 21, 23, read ? 22 : -1, allowReads: read)))];
        (SegmentDisplay failing, SegmentDisplay other) = (glasses[0].Unthreaded(), glasses[1].Unthreaded());
        var edges = new FailingEdges(glasses[0].Socket.Lines.Where(line => line.Name != "CS").Select(line => line.Wire));
        failing.Step(0);
        for (int count = 1; count < 500; count += count < 40 ? 1 : 17)
        {
            failing.ShowScaled(count, 0);
            edges.Left = count;
            failing.Step(3000L * count);
            Assert.Equal(DisplayHealth.Failing, failing.Health);
            byte[] ram = glasses[0].Chip.State.Ram.ToArray();

            other.ShowScaled(-count, 0);
            other.Flush();
            glasses[1].AssertShows($"{-count}");
            Assert.Equal(ram, glasses[0].Chip.State.Ram.ToArray());
            failing.Flush();
            glasses[0].AssertShows($"{count}");
        }
    }

    [Theory]
    [InlineData(16, 2, false)]
    [InlineData(40, 4, false)]
    [InlineData(8, 2, true)]
    public void AfterAnyAllocationFailsTheNextFlushMakesTheGlassRight(int columns, int rows, bool read)
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Generic(columns, rows), read: read);
        CharacterDisplay lcd = module.Unthreaded();
        Heap heap = bench.Board.Heap;
        heap.LocksCanFail = true;
        lcd.Step(0);
        for (int count = 1, turn = 0; heap.Failures == turn; count += count < 70 ? 1 : 41, turn++)
        {
            lcd.WriteLine(rows - 1, Texts[turn % 2]);
            heap.FailAllocation(count);
            Exception? escaped = Record.Exception(() => lcd.Step(3000L * count));
            heap.FailAllocation(0);

            Assert.True(escaped is null or OutOfMemoryException);
            Assert.True(lcd.TryFlush());
            module.AssertShows([.. Enumerable.Repeat("", rows - 1), Texts[turn % 2]]);
        }

        Assert.InRange(heap.Failures, 30, 1000);
    }

    private sealed class FailingEdges
    {
        public FailingEdges(IEnumerable<Wire> wires)
        {
            foreach (Wire wire in wires)
            {
                Drive last = wire.Host;
                wire.Changed += _ =>
                {
                    bool isEdge = wire.Host != last;
                    last = wire.Host;
                    if (isEdge && Left > 0 && --Left == 0)
                    {
                        throw new InsufficientMemoryException();
                    }
                };
            }
        }

        /// <summary>The board's edge that takes this to zero throws.</summary>
        public int Left { get; set; }
    }
}

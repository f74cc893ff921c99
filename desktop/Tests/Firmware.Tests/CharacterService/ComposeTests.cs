using CsCheck;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Workbench;
using Thread = LcdFirmware.StandIns.Thread;

namespace LcdFirmware.Firmware.Tests.CharacterService;

/// <summary>Drawing that shows whole or not at all: <c>Compose</c>, and <c>Update</c> within itself.</summary>
public sealed class ComposeTests : IDisposable
{
    private readonly Bench _bench = new();
    private readonly AttachedCharacterModule _module;
    private readonly CharacterDisplay _lcd;

    public ComposeTests()
    {
        _module = _bench.Attach(Modules.Generic(16, 2));
        _lcd = _module.Open();
    }

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void OtherThreadsDrawMeanwhileAndKeepWhatTheyDrew()
    {
        _lcd.Compose(() =>
        {
            _lcd.Write(0, 0, "left");
            _lcd.Write(11, 0, "right");
            _lcd.SetCursor(3, 1, CursorStyle.Blink);
            new Thread(() =>
            {
                _lcd.Write(6, 0, "mid");
                _lcd.Backlight = false;
            }).Start();
            _bench.Run(100);
            _module.AssertShows("      mid");
            Assert.Equal((3, 1, CursorStyle.Blink), (_lcd.CursorLeft, _lcd.CursorTop, _lcd.CursorStyle));
        });

        _bench.Run(100);
        _module.AssertShows("left  mid  right");
        Assert.Equal((false, CursorStyle.Blink), (_module.Glass.Backlight, _lcd.CursorStyle));
    }

    [Fact]
    public void TwoThreadsComposeAtOnce()
    {
        _lcd.Compose(() =>
        {
            _lcd.Write(0, 0, "a");
            _lcd.Write(4, 0, "a");
            new Thread(() => _lcd.Compose(() =>
            {
                _lcd.Write(2, 0, "b");
                Thread.Sleep(200);
                _lcd.Write(6, 0, "b");
            })).Start();
            _bench.Run(50);
        });

        _bench.Run(50);
        _module.AssertShows("a   a");
        _bench.Run(300);
        _module.AssertShows("a b a b");
    }

    [Fact]
    public void AMarqueeRunsOnThroughComposingUntilItIsDrawnOver()
    {
        void Draw() => _lcd.Marquee(0, "0123456789", width: 4);
        for (int i = 0; i < 15; i++)
        {
            _lcd.Compose(Draw);
            _bench.Run(100);
        }

        _module.AssertShows("2345");
        _lcd.Compose(() => _lcd.Write(0, 0, "2345"));
        _bench.Run(2000);
        _module.AssertShows("2345");
    }

    [Fact]
    public void ItStopsAMarqueeThatAnotherThreadStartedMeanwhile()
    {
        _lcd.Compose(() =>
        {
            new Thread(() => _lcd.Marquee(0, "A text that is too long for its row")).Start();
            _bench.Run(50);
            _lcd.Show("ALARM");
        });

        _bench.Run(3000);
        _module.AssertShows("ALARM");
    }

    [Fact]
    public void AGlyphChangesWithTheRestAndOneDefinedInAFailedDrawingStays()
    {
        char icon = _lcd.DefineGlyph([1]);
        char late = '?';
        _lcd.Write(0, 0, icon.ToString());
        Assert.Throws<TimeoutException>(() => _lcd.Compose(() =>
        {
            late = _lcd.DefineGlyph([4]);
            _lcd.RedefineGlyph(icon, [3]);
            throw new TimeoutException();
        }));
        _lcd.Compose(() =>
        {
            _lcd.RedefineGlyph(icon, [2]);
            _lcd.Write(1, 0, late.ToString());
            _bench.Run(100);
            Assert.Equal(1, _module.Glass[0, 0].Dots![0]);
        });

        _bench.Run(100);
        Assert.Equal((2, 4), (_module.Glass[0, 0].Dots![0], _module.Glass[1, 0].Dots![0]));
    }

    [Fact]
    public void NestedDrawingShowsJustWhatDidNotThrow() => Gen.Int.SampleSeeded(60, seed =>
    {
        var random = new Random(seed);
        _lcd.Clear();
        char[] expected = Draw(new string(' ', 32).ToCharArray(), 0);
        _lcd.Flush();
        _module.AssertShows(new string(expected, 0, 16), new string(expected, 16, 16));

        char[] Draw(char[] cells, int depth)
        {
            for (int step = random.Next(5); step >= 0; step--)
            {
                if (depth < 3 && random.Next(3) == 0)
                {
                    Action<Action> whole = random.Next(2) == 0 ? _lcd.Update : _lcd.Compose;
                    Record.Exception(() => whole(() =>
                    {
                        char[] drawn = Draw([.. cells], depth + 1);
                        cells = random.Next(3) == 0 ? throw new TimeoutException() : drawn;
                    }));
                }
                else
                {
                    (int left, int top, string text) = (random.Next(14), random.Next(2), new string(random.GetItems<char>("ab ", random.Next(1, 4))));
                    _lcd.Write(left, top, text);
                    text.CopyTo(cells.AsSpan((top * 16) + left));
                }
            }

            return cells;
        }
    });

    [Theory]
    [InlineData("The pump has run dry again", new[] { 17 })]
    [InlineData("Short", new int[0])]
    [InlineData("a\n\nb\n", new[] { 2, 3 })]
    public void NextRowFindsWhereWordsWrap(string text, int[] starts)
    {
        var found = new List<int>();
        for (int start = _lcd.NextRow(text, 0); start >= 0; start = _lcd.NextRow(text, start))
        {
            found.Add(start);
        }

        Assert.Equal(starts, found);
        Assert.Contains("Start 99", Assert.Throws<ArgumentException>(() => _lcd.NextRow(text, 99)).Message, StringComparison.Ordinal);
    }
}

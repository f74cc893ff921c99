using LcdFirmware.Workbench;
using nanoFramework.Runtime.Native;

namespace LcdFirmware.Programs.Tests;

public sealed class DateTests
{
    private static readonly DateTime Evening = new(2031, 2, 3, 21, 5, 9, 70);

    [Theory]
    [InlineData(null, "02/03/2031 21:05:09")]
    [InlineData("HH:mm", "21:05")]
    [InlineData("h:mm tt", "9:05 PM")]
    [InlineData("ddd d MMM yy", "Mon 3 Feb 31")]
    [InlineData("dd.MM.yyyy", "03.02.2031")]
    [InlineData("%H", "21")]
    [InlineData("H'h 'm\\m \"it's\"", "21h 5m it's")]
    [InlineData("s.fff", "9.070")]
    [InlineData("HHH K zz FF", "021 K zz FF")]
    [InlineData("D", "Monday, 03 February 2031")]
    [InlineData("o", "2031-02-03T21:05:09.0700000Z")]
    [InlineData("r", "Mon, 03 Feb 2031 21:05:09 GMT")]
    [InlineData("u", "2031-02-03 21:05:09Z")]
    public void ADateIsWrittenAsOnABoard(string? format, string text) => Assert.Equal(text, Evening.ToString(format));

    [Theory]
    [InlineData("H")]
    [InlineData("HH 'o clock")]
    [InlineData("HH\\")]
    [InlineData("HH%")]
    [InlineData("ffffffff")]
    public void APatternThatABoardRefusesIsRefused(string format) => Assert.Contains(format, Assert.Throws<ArgumentException>(() => Evening.ToString(format)).Message);

    [Theory]
    [InlineData("2031-02-03 21:05:09Z", 0)]
    [InlineData("2031-02-03T21:05:09", 0)]
    [InlineData("2031-02-03T21:05:09.0700000Z", 700_000)]
    [InlineData("2031-02-03T21:05:09.5+01:00", 5)]
    [InlineData("Mon, 03 Feb 2031 21:05:09 GMT", 0)]
    public void ADateIsReadAsOnABoard(string text, long ticks) => Assert.Equal(new DateTime(2031, 2, 3, 21, 5, 9).AddTicks(ticks), DateTime.Parse(text));

    [Theory]
    [InlineData("2031-02-03")]
    [InlineData("2031-02-03 21:05:09")]
    [InlineData("02/03/2031 21:05:09")]
    public void OtherSpellingsAreNoDates(string text)
    {
        Assert.False(DateTime.TryParse(text, out _));
        Assert.Throws<FormatException>(() => DateTime.Parse(text));
    }

    [Fact]
    public void DatesRunFrom1601To3000AndDaysCarryOver()
    {
        Assert.Equal("1601 3000", $"{default(DateTime):yyyy} {DateTime.MaxValue:yyyy}");
        Assert.Throws<ArgumentOutOfRangeException>(() => DateTime.MinValue.AddTicks(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => new DateTime(2031, 1, 32));
        Assert.Equal(new DateTime(2031, 3, 3), new DateTime(2031, 2, 31));
        Assert.Equal(new DateTime(2031, 2, 4, 0, 35, 9, 70), Evening.AddHours(3.5));
        Assert.Equal(1_927_919_109, Evening.ToUnixTimeSeconds());
    }

    [Fact]
    public void TheClockCanBeSetAndThenRunsOnSimulatedTime()
    {
        using var bench = new Bench();
        Rtc.SetSystemTime(Evening);
        Thread.Sleep(TimeSpan.FromHours(3));

        Assert.Equal("2031-02-04T00:05:09.00", $"{DateTime.UtcNow:s}.{DateTime.UtcNow:ff}");
        Assert.Equal(new DateTime(2031, 2, 4), DateTime.Today);
    }
}

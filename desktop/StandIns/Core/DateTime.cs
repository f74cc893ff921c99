using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns;

/// <summary>Stands in for mscorlib's <c>System.DateTime</c>, which is always UTC and runs from 1601 to 3000.</summary>
[StandIn("mscorlib", Namespace = "System")]
public readonly struct DateTime : IEquatable<DateTime>, IFormattable
{
    private const long FirstTick = 504_911_232_000_000_000;
    private const long LastTick = 946_708_127_999_999_999;

    public static readonly DateTime MinValue = new(FirstTick);
    public static readonly DateTime MaxValue = new(LastTick);
    public static readonly DateTime UnixEpoch = new(System.DateTime.UnixEpoch.Ticks);

    // Counted from 1601, so that the default value is MinValue.
    private readonly long _sinceFirstTick;

    public DateTime(long ticks) => _sinceFirstTick = ticks is >= FirstTick and <= LastTick
        ? ticks - FirstTick
        : throw new ArgumentOutOfRangeException(nameof(ticks), ticks, "A board's dates run from the year 1601 to 3000.");

    public DateTime(long ticks, DateTimeKind kind)
        : this(kind == DateTimeKind.Utc ? ticks : throw new ArgumentException($"A board has no {kind} time: use DateTimeKind.Utc."))
    {
    }

    public DateTime(int year, int month, int day)
        : this(year, month, day, 0, 0, 0, 0)
    {
    }

    public DateTime(int year, int month, int day, int hour, int minute, int second)
        : this(year, month, day, hour, minute, second, 0)
    {
    }

    /// <summary>A board takes days up to 31 in any month, and 1,000 milliseconds, and carries the excess over.</summary>
    public DateTime(int year, int month, int day, int hour, int minute, int second, int millisecond)
        : this(new System.DateTime(year, month, 1, hour, minute, second).Ticks + new TimeSpan(day - 1, 0, 0, 0, millisecond).Ticks)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(day, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(day, 31);
        ArgumentOutOfRangeException.ThrowIfNegative(millisecond);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(millisecond, 1000);
    }

    /// <summary>The board's wall clock, which jumps when it is set.</summary>
    public static DateTime UtcNow => Board.Current.ReadWallClock();

    public static DateTime Today => UtcNow.Date;

    public long Ticks => FirstTick + _sinceFirstTick;

    public DateTimeKind Kind => DateTimeKind.Utc;

    public DateTime Date => OnPc.Date;

    public TimeSpan TimeOfDay => OnPc.TimeOfDay;

    public DayOfWeek DayOfWeek => OnPc.DayOfWeek;

    public int DayOfYear => OnPc.DayOfYear;

    public int Year => OnPc.Year;

    public int Month => OnPc.Month;

    public int Day => OnPc.Day;

    public int Hour => OnPc.Hour;

    public int Minute => OnPc.Minute;

    public int Second => OnPc.Second;

    public int Millisecond => OnPc.Millisecond;

    private System.DateTime OnPc => new(Ticks, DateTimeKind.Utc);

    /// <summary>Lets a test pass the PC's dates to firmware.</summary>
    public static implicit operator DateTime(System.DateTime value) => new(value.Ticks);

    public static DateTime operator +(DateTime d, TimeSpan t) => d.AddTicks(t.Ticks);

    public static DateTime operator -(DateTime d, TimeSpan t) => d.AddTicks(-t.Ticks);

    public static TimeSpan operator -(DateTime d1, DateTime d2) => new(d1.Ticks - d2.Ticks);

    public static bool operator ==(DateTime d1, DateTime d2) => d1.Ticks == d2.Ticks;

    public static bool operator !=(DateTime t1, DateTime t2) => t1.Ticks != t2.Ticks;

    public static bool operator <(DateTime t1, DateTime t2) => t1.Ticks < t2.Ticks;

    public static bool operator <=(DateTime t1, DateTime t2) => t1.Ticks <= t2.Ticks;

    public static bool operator >(DateTime t1, DateTime t2) => t1.Ticks > t2.Ticks;

    public static bool operator >=(DateTime t1, DateTime t2) => t1.Ticks >= t2.Ticks;

    public static int Compare(DateTime t1, DateTime t2) => t1.Ticks.CompareTo(t2.Ticks);

    public static bool Equals(DateTime t1, DateTime t2) => t1 == t2;

    public static int DaysInMonth(int year, int month) => System.DateTime.DaysInMonth(year, month);

    public static DateTime FromUnixTimeSeconds(long seconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(seconds);
        return DateTimeOffset.FromUnixTimeSeconds(seconds).UtcDateTime;
    }

    public static DateTime Parse(string s) => TryParse(s ?? throw new ArgumentNullException(nameof(s)), out DateTime result)
        ? result
        : throw new FormatException($"A board cannot read the date '{s}': write 2030-12-31T23:59:00, 2030-12-31 23:59:00Z or Tue, 31 Dec 2030 23:59:00.");

    public static bool TryParse(string? s, out DateTime result)
    {
        long? ticks = DateText.Parse(s ?? "")?.Ticks;
        bool isDate = ticks is >= FirstTick and <= LastTick;
        result = isDate ? new DateTime(ticks!.Value) : default;
        return isDate;
    }

    public DateTime Add(TimeSpan val) => this + val;

    public DateTime AddDays(double val) => AddMilliseconds(val * TimeSpan.MillisecondsPerDay);

    public DateTime AddHours(double val) => AddMilliseconds(val * TimeSpan.MillisecondsPerHour);

    public DateTime AddMinutes(double val) => AddMilliseconds(val * TimeSpan.MillisecondsPerMinute);

    public DateTime AddSeconds(double val) => AddMilliseconds(val * TimeSpan.MillisecondsPerSecond);

    public DateTime AddMilliseconds(double val) => AddTicks((long)Math.Round(val * TimeSpan.TicksPerMillisecond, MidpointRounding.AwayFromZero));

    public DateTime AddTicks(long val) => new(Ticks + val);

    public DateTime Subtract(TimeSpan val) => this - val;

    public TimeSpan Subtract(DateTime val) => this - val;

    public long ToUnixTimeSeconds() => new DateTimeOffset(OnPc).ToUnixTimeSeconds();

    public int CompareTo(object? val) => val is null ? 1 : Compare(this, (DateTime)val);

    public override bool Equals(object? obj) => obj is DateTime other && this == other;

    public override int GetHashCode() => _sinceFirstTick.GetHashCode();

    public override string ToString() => ToString(null);

    public string ToString(string? format) => DateText.Format(OnPc, format);

    bool IEquatable<DateTime>.Equals(DateTime other) => this == other;

    // For string.Format and interpolation, which on a board find ToString(string) by reflection.
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString(format);
}

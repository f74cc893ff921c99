#nullable disable
#pragma warning disable // These are the board's names and shapes, and no part of the assembly's API. See Aliases.cs.

using Microsoft.CodeAnalysis;
using StandIns = LcdFirmware.StandIns;

namespace System
{
    [Embedded]
    internal static class Console
    {
        public static void Write(string value) => StandIns.Console.Write(value);
        public static void WriteLine() => StandIns.Console.WriteLine();
        public static void WriteLine(string value) => StandIns.Console.WriteLine(value);
    }

    [Embedded]
    internal static class Environment
    {
        public static long TickCount64 => StandIns.Environment.TickCount64;
    }

    [Embedded]
    public readonly struct DateTime : IFormattable
    {
        public static readonly DateTime MinValue = StandIns.DateTime.MinValue;
        public static readonly DateTime MaxValue = StandIns.DateTime.MaxValue;
        public static readonly DateTime UnixEpoch = StandIns.DateTime.UnixEpoch;

        private readonly StandIns.DateTime _value;

        public DateTime(long ticks) => _value = new(ticks);
        public DateTime(long ticks, DateTimeKind kind) => _value = new(ticks, kind);
        public DateTime(int year, int month, int day) => _value = new(year, month, day);
        public DateTime(int year, int month, int day, int hour, int minute, int second) => _value = new(year, month, day, hour, minute, second);
        public DateTime(int year, int month, int day, int hour, int minute, int second, int millisecond) => _value = new(year, month, day, hour, minute, second, millisecond);

        public static DateTime UtcNow => StandIns.DateTime.UtcNow;
        public static DateTime Today => StandIns.DateTime.Today;
        public DateTime Date => _value.Date;
        public long Ticks => _value.Ticks;
        public DateTimeKind Kind => _value.Kind;
        public TimeSpan TimeOfDay => _value.TimeOfDay;
        public DayOfWeek DayOfWeek => _value.DayOfWeek;
        public int DayOfYear => _value.DayOfYear;
        public int Year => _value.Year;
        public int Month => _value.Month;
        public int Day => _value.Day;
        public int Hour => _value.Hour;
        public int Minute => _value.Minute;
        public int Second => _value.Second;
        public int Millisecond => _value.Millisecond;

        public static implicit operator DateTime(StandIns.DateTime value) => new(value.Ticks);
        public static implicit operator StandIns.DateTime(DateTime value) => value._value;
        public static DateTime operator +(DateTime d, TimeSpan t) => d._value + t;
        public static DateTime operator -(DateTime d, TimeSpan t) => d._value - t;
        public static TimeSpan operator -(DateTime d1, DateTime d2) => d1._value - d2._value;
        public static bool operator ==(DateTime t1, DateTime t2) => t1._value == t2._value;
        public static bool operator !=(DateTime t1, DateTime t2) => t1._value != t2._value;
        public static bool operator <(DateTime t1, DateTime t2) => t1._value < t2._value;
        public static bool operator <=(DateTime t1, DateTime t2) => t1._value <= t2._value;
        public static bool operator >(DateTime t1, DateTime t2) => t1._value > t2._value;
        public static bool operator >=(DateTime t1, DateTime t2) => t1._value >= t2._value;

        public static int Compare(DateTime t1, DateTime t2) => StandIns.DateTime.Compare(t1, t2);
        public static bool Equals(DateTime t1, DateTime t2) => t1 == t2;
        public static int DaysInMonth(int year, int month) => StandIns.DateTime.DaysInMonth(year, month);
        public static DateTime FromUnixTimeSeconds(long seconds) => StandIns.DateTime.FromUnixTimeSeconds(seconds);
        public static DateTime Parse(string s) => StandIns.DateTime.Parse(s);

        public static bool TryParse(string s, out DateTime result)
        {
            bool isDate = StandIns.DateTime.TryParse(s, out StandIns.DateTime value);
            result = value;
            return isDate;
        }

        public DateTime Add(TimeSpan val) => _value.Add(val);
        public DateTime AddDays(double val) => _value.AddDays(val);
        public DateTime AddHours(double val) => _value.AddHours(val);
        public DateTime AddMinutes(double val) => _value.AddMinutes(val);
        public DateTime AddSeconds(double val) => _value.AddSeconds(val);
        public DateTime AddMilliseconds(double val) => _value.AddMilliseconds(val);
        public DateTime AddTicks(long val) => _value.AddTicks(val);
        public DateTime Subtract(TimeSpan val) => this - val;
        public TimeSpan Subtract(DateTime val) => this - val;
        public long ToUnixTimeSeconds() => _value.ToUnixTimeSeconds();
        public int CompareTo(object val) => _value.CompareTo(val is DateTime other ? other._value : val);
        public override bool Equals(object obj) => _value.Equals(obj is DateTime other ? other._value : obj);
        public override int GetHashCode() => _value.GetHashCode();
        public override string ToString() => _value.ToString();
        public string ToString(string format) => _value.ToString(format);
        string IFormattable.ToString(string format, IFormatProvider formatProvider) => _value.ToString(format);
    }
}

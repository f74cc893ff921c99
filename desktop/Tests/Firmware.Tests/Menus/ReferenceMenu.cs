using LcdFirmware.Display;

namespace LcdFirmware.Firmware.Tests.Menus;

/// <summary>What the manual says the <see cref="Thermostat"/>'s menu does, spelled out item by item.</summary>
internal sealed class ReferenceMenu(int columns, int rows, bool isKnob)
{
    private static readonly string[] TopList = ["Heat", "Mode", "Fan", "More", "Back"];
    private static readonly string[] MoreList = ["Starts", "Reset", "Start", "Back"];

    // The open lists, innermost on top; none on the home screen.
    private readonly Stack<(string[] Labels, int Focus, int Top)> _lists = new();
    private int? _edit;

    public Thermostat User { get; } = new();

    public bool HasAlert { get; set; }

    private int ItemsInView => columns < 12 ? 1 : rows;

    private string Focused => _lists.Peek().Labels[_lists.Peek().Focus];

    public void TimeOut()
    {
        _lists.Clear();
        (_edit, HasAlert) = (null, false);
    }

    public void Press(Key key)
    {
        int direction = key switch { Key.Down => 1, Key.Up => -1, _ => 0 };
        if (HasAlert)
        {
            HasAlert = false;
        }
        else if (_lists.Count == 0)
        {
            if (key == Key.Enter)
            {
                _lists.Push((TopList, 0, 0));
            }
        }
        else if (_edit is { } value)
        {
            _edit = direction == 0 ? null
                : Focused == "Heat" ? Math.Clamp(value + (isKnob ? 5 : -5) * direction, 200, 230)
                : Move(value, direction, Focused == "Mode" ? 3 : 2);
            if (key == Key.Enter)
            {
                Commit(value);
            }
        }
        else if (direction != 0)
        {
            (string[] labels, int focus, int top) = _lists.Pop();
            focus = Move(focus, direction, labels.Length);
            top = ItemsInView == 4 ? Math.Clamp(Math.Clamp(top, focus - 2, focus - 1), 0, labels.Length - 4) : Math.Clamp(top, focus - ItemsInView + 1, focus);
            _lists.Push((labels, focus, top));
        }
        else
        {
            Choose(key == Key.Back ? "Back" : Focused);
        }
    }

    public string[] Glass()
    {
        if (HasAlert || _lists.Count == 0)
        {
            return HasAlert ? Centred("Alarm", rows) : ["Home"];
        }

        if (_edit is { } answer && Focused == "Reset")
        {
            return rows == 1 ? [Row("*Sure?", answer == 1 ? "[Yes]" : "[No]")] : [.. Centred("Sure?", rows - 1), .. Centred(answer == 1 ? " No >Yes" : ">No  Yes", 1)];
        }

        (string[] labels, int focus, int top) = _lists.Peek();
        string Marker(int index) =>
            index == focus ? (_edit is null ? ">" : "*")
            : focus == top + rows - 1 && focus < labels.Length - 1 && _edit is null ? "↓"
            : index == top && top > 0 ? "↑"
            : index == top + rows - 1 && index < labels.Length - 1 ? "↓" : " ";

        return columns < 12
            ? [Marker(focus) + Focused, Row("", Value(Focused))]
            : [.. labels.Select((label, index) => Row(Marker(index) + label, Value(label))).Skip(top).Take(rows)];
    }

    private int Move(int index, int direction, int count) => isKnob ? Math.Clamp(index + direction, 0, count - 1) : (index + direction + count) % count;

    private void Choose(string label)
    {
        _edit = label switch { "Heat" => User.Heat, "Mode" => User.Mode, "Reset" => 0, _ => null };
        User.Fan ^= label == "Fan";
        User.Starts += label == "Start" ? 1 : 0;
        if (label == "More")
        {
            _lists.Push((MoreList, 0, 0));
        }
        else if (label == "Back")
        {
            _lists.Pop();
        }
    }

    private void Commit(int value)
    {
        if (Focused == "Heat" && value != User.Heat)
        {
            (User.Heat, User.Commits) = (value, User.Commits + 1);
        }
        else if (Focused == "Mode" && value != User.Mode)
        {
            (User.Mode, User.Commits) = (value, User.Commits + 1);
        }
        else if (Focused == "Reset" && value == 1)
        {
            User.Starts = 0;
        }
    }

    private string Value(string label)
    {
        int? edit = label == Focused ? _edit : null;
        string text = label switch
        {
            "Heat" => FormattableString.Invariant($"{(edit ?? User.Heat) / 10m:F1}°C"),
            "Mode" => Thermostat.Modes[edit ?? User.Mode],
            "Fan" => User.Fan ? "On" : "Off",
            "Starts" => $"{User.Starts}",
            "More" => "→",
            "Back" => "←",
            _ => "",
        };
        return edit is null ? text : $"[{text}]";
    }

    private string Row(string left, string right) => left + right.PadLeft(columns - left.Length);

    private string[] Centred(string text, int height) =>
        [.. Enumerable.Range(0, height).Select(row => row == (height - 1) / 2 ? new string(' ', (columns - text.Length) / 2) + text : "")];
}

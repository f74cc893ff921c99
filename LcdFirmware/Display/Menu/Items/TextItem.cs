using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class TextItem : MenuItem
    {
        private const int LongestText = 255;

        private readonly TextGetter _get;
        private readonly TextSetter _set;
        private readonly int _maxLength;
        private readonly string _characters;

        // What stands for a masked text of any length, or null.
        private readonly string _mask;

        public TextItem(string label, TextGetter get, TextSetter set, int maxLength, string characters, bool masked)
            : base(label)
        {
            Require.NotNull(nameof(get), get);
            Require.NotNull(nameof(set), set);
            Require.InRange("Greatest length", maxLength, 1, LongestText);
            CharacterGroups.Check(characters);
            _get = get;
            _set = set;
            _maxLength = maxLength;
            _characters = characters;
            _mask = masked ? "****" : null;
        }

        public override string Read()
        {
            string text = _get();
            return _mask == null || text == null || text.Length == 0 ? text : _mask;
        }

        public override void Enter(MenuScreen screen, Row shown) => screen.Edit(new TextEditor(this, _get() ?? ""));

        /// <summary>
        /// Up and Down go round a ring of three commands and groups of characters, and then round the group that Enter opened.
        /// On one ring of 95 characters, each would be four times as many detents away.
        /// </summary>
        private sealed class TextEditor : Editor
        {
            private const int Ok = 0;
            private const int Delete = 1;
            private const int Clear = 2;
            private const int FirstGroup = 3;

            private readonly TextItem _item;
            private readonly CharacterGroups _groups;
            private readonly char[] _text;
            private int _length;
            private int _entry;

            // The place in the open group, or -1 on the ring.
            private int _member = -1;

            // A masked text shows the character just typed, until the next key.
            private bool _justTyped;

            public TextEditor(TextItem item, string text)
                : base(item.Label, true)
            {
                _item = item;
                _groups = new CharacterGroups(item._characters);
                _text = new char[item._maxLength];
                char[] start = text.ToCharArray();
                _length = start.Length < _text.Length ? start.Length : _text.Length;
                Array.Copy(start, _text, _length);
                DropHalfPair();
            }

            // A full text leaves only the commands.
            private int EntryCount => _length < _text.Length ? FirstGroup + _groups.Count : FirstGroup;

            public override void Move(Key key, KeyReader keys)
            {
                _justTyped = false;
                int count = _member < 0 ? EntryCount : _groups.Group(_entry - FirstGroup).Length;
                int turn = key == Key.Down ? 1 : count - 1;
                if (_member < 0)
                {
                    _entry = (_entry + turn) % count;
                }
                else
                {
                    _member = (_member + turn) % count;
                }
            }

            public override bool StepOn()
            {
                _justTyped = false;
                if (_entry == Delete || _entry == Clear)
                {
                    _length = _entry == Delete && _length > 0 ? _length - 1 : 0;
                    DropHalfPair();
                }
                else if (_entry >= FirstGroup)
                {
                    string group = _groups.Group(_entry - FirstGroup);
                    if (_member < 0 && group.Length > 1)
                    {
                        _member = 0;
                        return true;
                    }

                    _text[_length++] = group[_member < 0 ? 0 : _member];
                    _member = -1;
                    _justTyped = true;
                    _entry = _length < _text.Length ? _entry : Ok;
                    return true;
                }

                return _entry != Ok;
            }

            public override bool StepBack()
            {
                bool wasInGroup = _member >= 0;
                _member = -1;
                return wasInGroup;
            }

            public override void Commit(MenuContext context)
            {
                string text = _length == 0 ? "" : new string(_text, 0, _length);
                if (text != (_item._get() ?? "") && !context.IsStopped)
                {
                    _item._set(text);
                }
            }

            public override void Draw(MenuContext context)
            {
                CharacterDisplay lcd = context.Lcd;
                int columns = lcd.Columns;
                string chosen = "[" + (_member < 0 ? Entry(context, _entry) : _groups.Group(_entry - FirstGroup).Substring(_member, 1)) + "]";
                if (lcd.Rows == 1)
                {
                    lcd.WriteLine(0, Tail(lcd, "", columns - lcd.Measure(chosen)) + chosen);
                    return;
                }

                string text = Tail(lcd, _length < _text.Length ? "_" : "", columns);
                if (lcd.Rows > 2)
                {
                    lcd.Marquee(0, Label);
                    lcd.WriteLine(1, text);
                }
                else
                {
                    string labelled = Label + ": " + text;
                    lcd.WriteLine(0, lcd.Measure(labelled) <= columns ? labelled : text);
                }

                lcd.WriteLine(lcd.Rows - 1, _member < 0 ? Ring(context, chosen) : OpenGroup(chosen));
            }

            private string Entry(MenuContext context, int entry) =>
                entry == Ok ? context.OkWord : entry == Delete ? context.DeleteWord : entry == Clear ? context.ClearWord : _groups.Group(entry - FirstGroup);

            // The chosen entry and those that follow. Letters outside ASCII are not shown ahead, since they may each need a CGRAM slot.
            private string Ring(MenuContext context, string row)
            {
                int count = EntryCount;
                for (int entry = (_entry + 1) % count; entry != _entry && row.Length < context.Lcd.Columns; entry = (entry + 1) % count)
                {
                    string next = Entry(context, entry);
                    if (entry >= FirstGroup && next[0] > '~')
                    {
                        break;
                    }

                    row += " " + next;
                }

                return row;
            }

            private string OpenGroup(string chosen)
            {
                string group = _groups.Group(_entry - FirstGroup);
                return group.Substring(0, _member) + chosen + group.Substring(_member + 1);
            }

            // As much of the end of the text as fits.
            private string Tail(CharacterDisplay lcd, string caret, int room)
            {
                for (int count = _length < room ? _length : room; count > 0; count--)
                {
                    int start = _length - count;
                    int hidden = _item._mask == null ? 0 : _justTyped ? count - 1 : count;
                    if (hidden > 0 || !CharacterGroups.IsSecondHalf(_text[start]))
                    {
                        string tail = new string('*', hidden) + (hidden < count ? new string(_text, start + hidden, count - hidden) : "") + caret;
                        if (lcd.Measure(tail) <= room)
                        {
                            return tail;
                        }
                    }
                }

                return caret;
            }

            // The program's own text may hold an emoji, which is two chars.
            private void DropHalfPair()
            {
                if (_length > 0 && CharacterGroups.IsFirstHalf(_text[_length - 1]))
                {
                    _length--;
                }
            }
        }
    }
}

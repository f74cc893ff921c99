using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    internal sealed class ActionItem : MenuItem
    {
        private readonly Action _run;
        private readonly string _question;

        public ActionItem(string label, Action run, string question)
            : base(label)
        {
            Require.NotNull(nameof(run), run);
            _run = run;
            _question = question;
        }

        public override void Enter(MenuScreen screen, Row shown)
        {
            if (_question == null)
            {
                _run();
            }
            else
            {
                screen.Edit(new Question(this, screen.Context));
            }
        }

        /// <summary>The question above its two answers, or on one row beside the chosen one.</summary>
        private sealed class Question : Editor
        {
            private readonly ActionItem _item;
            private readonly MenuContext _context;
            private bool _isYes;

            public Question(ActionItem item, MenuContext context)
                : base(item._question, context.Lcd.Rows > 1)
            {
                _item = item;
                _context = context;
            }

            public override void Move(Key key, KeyReader keys) => _isYes = Steps.Neighbour(_isYes ? 1 : 0, 2, key, keys) == 1;

            public override void Commit(MenuContext context)
            {
                if (_isYes)
                {
                    _item._run();
                }
            }

            public override string Value(CharacterDisplay lcd, int room) => Bracketed(lcd, _isYes ? _context.YesWord : _context.NoWord, room);

            public override void Draw(MenuContext context)
            {
                CharacterDisplay lcd = context.Lcd;
                int last = lcd.Rows - 1;
                if (Message.Skip(lcd, Label, 0, last) < 0)
                {
                    Message.Centre(lcd, Label, 0, last);
                }
                else
                {
                    lcd.Marquee(0, Label);
                }

                string answers = _isYes ? " " + context.NoWord + " >" + context.YesWord : ">" + context.NoWord + "  " + context.YesWord;
                if (lcd.Measure(answers) > lcd.Columns)
                {
                    lcd.Marquee(last, answers);
                }
                else
                {
                    lcd.WriteLine(last, answers, Alignment.Center);
                }
            }
        }
    }
}

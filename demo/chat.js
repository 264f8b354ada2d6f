const MESSAGES = [
  ['rye', 'is the oven meant to smoke like that'],
  ['spelt', 'oh shit, take it out!'],
  ['rye', 'too late, it is fucked'],
  ['barley', 'my assessment: a classic first attempt'],
  ['spelt', 'that crust is a tough bastard'],
  ['barley', 'pass the butter anyway'],
  ['rye', 'damn, it tastes good though'],
];
const VISIBLE_COUNT = 6;
const INTERVAL_MS = 2000;

const chat = document.getElementById('chat');
let sentCount = 0;

function addMessage() {
  const [name, text] = MESSAGES[sentCount++ % MESSAGES.length];
  const line = document.createElement('li');
  const author = document.createElement('b');
  author.textContent = name;
  line.append(author, ' ', text);
  chat.append(line);
  if (chat.children.length > VISIBLE_COUNT) chat.firstElementChild.remove();
}

while (sentCount < VISIBLE_COUNT) addMessage();
setInterval(addMessage, INTERVAL_MS);

/** Writes the table of simplified and traditional Chinese characters, from Unicode's Unihan database. */
import { readFileSync, writeFileSync } from 'node:fs';
import { runMain } from '../common/command.ts';

/** Simplified, then traditional: everyday pairs that Unihan 15 files among its looser kinds of variant, or not at all. */
const UNLISTED = `
  仑崙 冢塚 净淨 凄悽 凄淒 凶兇 别彆 勋勳 升昇 占佔 卤滷 卧臥 只祇 叹歎 吊弔 向嚮 周週 咨諮
  咽嚥 哄鬨 哗譁 唇脣 啮齧 喂餵 团糰 娘孃 它牠 尝嚐 岩巖 岳嶽 巨鉅 布佈 席蓆 幸倖 弥瀰 弦絃 彩綵
  径逕 念唸 恤卹 愈癒 扎紮 托託 扣釦 抵牴 拐枴 捆綑 搜蒐 摆襬 昆崑 昵暱 曲麴 杠槓 杯盃 枪鎗 梁樑 棱稜
  欲慾 毁燬 沾霑 泛氾 涌湧 游遊 湿溼 炖燉 炼鍊 烟菸 焰燄 熏燻 熏薰 牦犛 狸貍 琅瑯 瓮甕 痴癡 碱鹼 秘祕
  签籤 纤縴 羡羨 背揹 腌醃 腭顎 膻羶 艳豔 苏甦 藤籐 虱蝨 蚝蠔 蝎蠍 证証 赞讚 迹蹟 酸痠 鉴鑑 铲剷 链鍊
  雇僱 饥饑 为爲 众衆 僵殭 卫衞 参蔘 叙敍 台枱 启啓 妆粧 娴嫺 峰峯 床牀 恶噁 扇搧 汇滙 线綫 群羣 药葯
  蕴藴 说説 酝醖 里裏 钵鉢 锐鋭 阅閲 面麪 鲇鯰 鸡鷄 污汙 痹痺 温溫 户戶 税稅 脱脫 悦悅`;

/** The characters of a two-byte encoding whose first byte lies in a range. */
function charactersOf(encoding: string, first: number, last: number, lowestSecond: number): Set<string> {
  const decoder = new TextDecoder(encoding);
  const characters = new Set<string>();
  for (let lead = first; lead <= last; lead++) {
    for (let second = lowestSecond; second < 0xff; second++)
      characters.add(decoder.decode(Uint8Array.of(lead, second)));
  }
  return characters;
}

function listedPairs(unihan: string): string[] {
  const characterOf = (code: string): string => String.fromCodePoint(Number.parseInt(code.slice(2), 16));
  return [...unihan.matchAll(/^(\S+)\tkSimplifiedVariant\t(.+)$/gm)].flatMap(([, traditional, simplified]) =>
    simplified.split(' ').map((code) => characterOf(code) + characterOf(traditional)),
  );
}

function packed(pair: string, index: number, pairs: readonly string[]): string {
  const distance = pair.charCodeAt(0) - (pairs[index - 1]?.charCodeAt(0) ?? 0);
  return pair.charCodeAt(1).toString(36) + (distance > 0 ? distance.toString(36) : '');
}

await runMain(() => {
  const [file] = process.argv.slice(2);
  if (!file) throw new Error("Usage: npm run chinese -- <Unihan_Variants.txt>   (Debian's unicode-data)");
  // The characters in everyday use. All of Unihan's pairs would make the table more than twice as long.
  const simplified = charactersOf('gb2312', 0xb0, 0xf7, 0xa1);
  const traditional = charactersOf('big5', 0xa4, 0xc6, 0x40);
  const changed = [...listedPairs(readFileSync(file, 'utf8')), ...UNLISTED.split(/\s+/)].filter(
    (pair) => pair.length === 2 && pair[0] !== pair[1] && simplified.has(pair[0]),
  );
  const shared = [...changed.join('')].filter((each) => simplified.has(each) && traditional.has(each));
  const pairs = [...new Set([...changed, ...shared.map((each) => each + each)])].sort();
  writeFileSync(
    new URL('../../src/engine/fold/chinese.generated.ts', import.meta.url),
    `// Written by scripts/generate/chinese.ts from Unicode's Unihan database (Unicode License).
/**
 * Pairs of a traditional character and a simplified one; one that both scripts use is also paired with itself. Each is
 * three digits of base 36 for the first, then how far the second lies past that of the pair before. Bundlers would
 * spend six bytes on each character itself.
 */
export const CHINESE_PAIRS: string =
  '${pairs.map(packed).join(' ')}';
`,
  );
  console.log(`${pairs.length} pairs`);
});

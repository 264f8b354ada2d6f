import { expandList } from './braces.ts';
import { bareLanguage, type Language } from './entry.ts';

/**
 * The `@grammar` that every filter has, and that dictionaries add to. A blocked phrase such as "St Louis" has no
 * language, and must match alike with any dictionaries or none.
 */
const ROLES = [
  'title={mr,mrs,mx,dr,drs,dra,prof,profa,st,ste,mt,jr,sr,sra,srta,lt,sgt,cpl,pvt,capt,cmdr,msgr,supt,insp}',
  'title={mme,mlle,dott,hr,nr,v,vs,ул,св,проф,тов}',
  'wordlike-title={ms,ft,fr,gen,sen,rep,gov,pres,sec,col,maj,adm,brig,lieut,rev,hon,det,amb,atty,asst,dept,univ,sig,ing,av}',
  'takes-a-letter={a,an,plan,vitamin,grade,type,class,option,exhibit,appendix,section,part,group,block,gate,series,model,side,point}',
  'never-initial=i',
  'article=a',
  'ending={s,ed,in,ing,er,ers}',
  'lone-letter={a,i,u}',
];

export const COMMON_GRAMMAR: Language = {
  ...bareLanguage('mul'),
  grammar: expandList(ROLES.join(), new Map()),
};

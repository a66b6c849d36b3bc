export const id=168,ids=[168],modules={168:((o,t,_)=>{var n;_.d(t,{path:()=>n||(n=_.t(a,2))});var a=_(6760)})};

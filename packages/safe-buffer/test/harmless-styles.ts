/** Declarations that load and run nothing, one to a line. The list is model-written, and Chromium checks that each is CSS. */
export const HARMLESS = String.raw`
width:calc(2*var(--x))
width:calc((100% - 2*1em)/3)
width:calc(1px*(2 + 3))
width:calc(-1*(var(--a,1px) + (2px)))
width:-webkit-calc(1px + 2%)
width:min(10vw,max(1em,2px))
width:clamp(1rem,2.5vw + 1px,2rem)
width:round(up,10.5px,1px)
width:calc(mod(7px,2px) + rem(7px,2px) + abs(-1px)*sign(2))
width:calc(1px*pow(2,3)*sqrt(4)*log(8,2)*exp(1) + hypot(3px,4px))
width:calc(1px*sin(1rad)*cos(pi)*tan(1deg))
width:calc(1e3px/infinity)
width:calc(1px*sibling-index()/sibling-count())
width:attr(data-w type(<length>),1px)
width:attr(data-w px)
width:anchor-size(--a width)
width:-webkit-fill-available
height:calc-size(auto,size + 1px)
top:anchor(--a bottom,1px)
rotate:calc(asin(1) + acos(0) + atan(1) + atan2(1,2))
padding:env(safe-area-inset-top,4px) +1px
margin:0 auto -.5em
aspect-ratio:16/9
color:#ABCDEF80
color:rgb(0 0 0/50%)
color:RGBA(0,0,0,.5)
color:hsl(from red calc(h + 10) s l)
color:hwb(1 2% 3%)
color:lab(50% 1 2)
color:oklch(70% .1 200deg)
color:color(display-p3 1 0 0)
color:color-mix(in oklab,red 20%,blue)
color:light-dark(white,black)
color:if(style(--dark: 1): white; else: black)
color:if(media(width > 10px): red; supports(color: red): blue)
color:red /* brand */
background:linear-gradient(to right,red 10%,blue)
background:radial-gradient(circle at 1px 2px,red,blue) 0 0/4px 4px
background:conic-gradient(from 1turn,red,blue)
background:repeating-linear-gradient(45deg,red 0 1px,blue 1px 2px)
background:repeating-radial-gradient(red,blue 2px)
background:repeating-conic-gradient(red 0 25%,blue 0 50%)
background:-webkit-linear-gradient(top,red,blue)
background:-webkit-gradient(linear,left top,left bottom,from(red),color-stop(.5,tan),to(blue))
background:-webkit-cross-fade(linear-gradient(red,red),linear-gradient(tan,tan),50%)
mask-image:linear-gradient(black,transparent)
transform:scaleX(-1) scaleY(2) scaleZ(1) scale3d(1,2,3)
transform:translate3d(1px,2px,3px) translateZ(0)
transform:translate(-50%,-50%)rotate(1deg)
transform:rotateX(1deg) rotateY(1deg) rotateZ(1deg) rotate3d(1,1,1,1deg)
transform:skew(1deg,2deg) skewX(1deg) skewY(1deg) perspective(10px)
transform:matrix(1,0,0,1,0,0) matrix3d(1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1)
filter:blur(2px) brightness(1.1) contrast(90%) grayscale(1) hue-rotate(9deg)
filter:invert(1) opacity(.5) saturate(2) sepia(1) drop-shadow(0 0 1px rgb(0 0 0))
backdrop-filter:blur(4px)
box-shadow:inset 0 0 0 1px #000,0 1px 2px red
clip:rect(0,0,0,0)
clip-path:circle(50% at 1px 2px)
clip-path:ellipse(1px 2px)
clip-path:inset(1px round 2px)
clip-path:polygon(0 0,100% 0,50% 100%)
clip-path:xywh(0 0 1px 1px)
clip-path:path("M0,0 L1.5,-1 Z")
clip-path:shape(from 0 0,line to 1px 1px,close)
offset-path:ray(45deg closest-side)
corner-shape:superellipse(2)
grid-template-columns:[full-start] minmax(1em,1fr) [main-start a] fit-content(40%) [end]
grid-template-columns:repeat(auto-fill,[col] 10px)
grid-template-areas:"a a" ". b"
grid-template:[top] "a" 1fr [bottom]/auto
grid-area:1/2/span 3/-1
transition:opacity .2s cubic-bezier(.1,-.2,.3,1),top 1s steps(4,jump-end)
animation:spin 1s linear(0,.5 25% 75%,1) infinite
animation-timeline:scroll(root block),view(inline 1px)
font:italic 700 12px/1.5 "Helvetica Neue",-apple-system,sans-serif
font-family:"Gill Sans (Body)","A&B","O'Reilly",微软雅黑
font-family:\5FAE\8F6F\96C5\9ED1
font-feature-settings:"liga" 0,"ss01"
font-variation-settings:'wght' 450
font-variant-alternates:stylistic(a) styleset(b) character-variant(c) swash(d) ornaments(e) annotation(f)
font-palette:palette-mix(in lab,light,dark)
content:"→ 5 € / a: b!"
content:"\201C" attr(title) ";"
content:"say \"a\""
content:counter(a,upper-roman) counters(b,".")
quotes:"«" "»" "<" ">"
list-style-type:"👍 "
-webkit-line-clamp:2
scroll-behavior:smooth
--2xl:(1px + 2px)
--_größe:[a] 1
--label:'50% (net)'
`
  .trim()
  .split("\n");

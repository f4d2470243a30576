import kotlin.random.Random
import kotlin.math.sqrt
import kotlin.math.PI

sealed interface Shape{
  val area:Double
}
class Circle(val radius:Double):Shape{
override val area get()=PI*radius*radius
}
class Square( val side:Double ):Shape {
      override val area get()=side*side
}

fun sizeOf(shape:Shape):String{
  if(shape.area<1){
    return "small"
  }else if(shape.area<10){
    return "medium"
  }else{
    return "large"
  }
}

fun sideFor(area:Double):Double{
  return sqrt(area)
}

private fun forgotten()=42

fun main(){
  var shapes=listOf(Circle(0.5),Square(2.0),Circle(3.0))
  for(shape in shapes){
      println("A "+sizeOf(shape)+" shape, like a square of "+sideFor(shape.area))
  }
  println(shapes.sumOf{it.area}/shapes.size)
}
